name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version-file: .tool-versions
          cache: npm
      - name: Install the pinned Rust
        run: |
          version=$(awk '$1 == "rust" { print $2 }' .tool-versions)
          rustup toolchain install "$version" --profile minimal --component clippy,rustfmt
          rustup default "$version"
      # The runner has Chrome and Firefox. It is not root, so npm test would not install this itself.
      - name: Install Graphviz
        run: sudo apt-get update && sudo apt-get install -y graphviz
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/ltsnet/tools
            ~/.cargo/registry
            target
          key: rust-${{ hashFiles('.tool-versions', '**/Cargo.lock') }}
      - run: npm test
      - if: github.event_name == 'push'
        uses: actions/upload-pages-artifact@v4
        with:
          path: www/dist

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
