name: Example site
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The lock file pins the bundled pandoc.
      - run: npm ci
      - name: Build twice and compare
        run: |
          SOURCE_DATE_EPOCH=$(date +%s)
          export SOURCE_DATE_EPOCH
          npx tsx build.ts --pandoc bundled --strict
          TZ=Asia/Tokyo LC_ALL=C npx tsx build.ts --pandoc bundled --out "$RUNNER_TEMP/again"
          diff -r _site "$RUNNER_TEMP/again"
      - uses: actions/upload-pages-artifact@v5
        with:
          include-hidden-files: true
  deploy:
    if: github.event_name == 'push'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    concurrency: pages
    steps:
      - uses: actions/deploy-pages@v5
