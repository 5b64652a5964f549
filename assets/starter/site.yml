# Checks pull requests, and publishes the default branch on GitHub Pages.
# Set Settings > Pages > Source to "GitHub Actions".
# .github/codeshelf pins codeshelf and its pandoc. "codeshelf init --upgrade" renews it.
name: Site
on: [push, pull_request]
permissions:
  contents: read
env:
  SOURCE: "."
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The whole history gives each script its dates.
          lfs: true
          submodules: recursive
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci --prefix .github/codeshelf --ignore-scripts
      - run: echo "$PWD/.github/codeshelf/node_modules/.bin" >> "$GITHUB_PATH"
      # A pull request is checked out as a merge, whose first parent is the branch that it is for.
      - if: github.event_name == 'pull_request'
        run: codeshelf check "$SOURCE" --since HEAD^1 --format github
      - run: codeshelf build "$SOURCE" --pandoc bundled --out _site
      - uses: actions/upload-pages-artifact@v5
        with:
          include-hidden-files: true # Such as a .well-known that "include" names.
  deploy:
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    concurrency: pages
    steps:
      - uses: actions/deploy-pages@v5
