name: Test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  # Debian's pandoc is 2.17, the oldest that we support. Nothing may be skipped here.
  debian:
    strategy:
      matrix:
        node: [20, 24] # The oldest that package.json allows, and the one that the starter workflow runs.
    runs-on: ubuntu-latest
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: bash .ci/run
  pandoc-3:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash # On Windows, pandoc is installed where Git's bash finds it.
    steps:
      - run: git config --global core.autocrlf false # Fixtures are compared byte for byte.
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: pandoc/actions/setup@v1
        with:
          version: "3.6"
      - run: pandoc --version
      - run: npm ci
      - run: npm test
