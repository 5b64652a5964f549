name: codeshelf
description: Checks a collection of scripts and builds its website
branding:
  icon: archive
  color: blue
inputs:
  source:
    description: The folder to read
    default: .
  out:
    description: The folder to write
    default: _site
  check:
    description: Whether to check the files that a pull request changes
    default: "true"
  strict:
    description: Whether warnings fail the build
    default: "false"
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
    - name: Install codeshelf
      shell: bash
      working-directory: ${{ github.action_path }}
      run: |
        npm ci --ignore-scripts
        npm run prepare
    # A pull request is checked out as a merge, whose first parent is the branch that it is for.
    - name: Check the pull request
      if: github.event_name == 'pull_request' && inputs.check == 'true'
      shell: bash
      env:
        SOURCE: ${{ inputs.source }}
      run: node "$GITHUB_ACTION_PATH/dist/codeshelf.js" check --since HEAD^1 --format github -- "$SOURCE"
    - name: Build the site
      shell: bash
      env:
        SOURCE: ${{ inputs.source }}
        OUT: ${{ inputs.out }}
        STRICT: ${{ inputs.strict == 'true' && '--strict' || '' }}
      run: node "$GITHUB_ACTION_PATH/dist/codeshelf.js" build --pandoc bundled --out "$OUT" ${STRICT:+"$STRICT"} -- "$SOURCE"
