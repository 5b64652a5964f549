# A tag such as v0.2.0 becomes a release with codeshelf.tgz attached.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: The tag must name the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci
      - run: npm run tarball
      - name: Try the tarball
        run: npx --yes --package ./codeshelf.tgz codeshelf build example --pandoc bundled --strict
      - run: gh release create "$GITHUB_REF_NAME" codeshelf.tgz --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
