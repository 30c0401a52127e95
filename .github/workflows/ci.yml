name: CI

on:
  pull_request:
  push: { branches: [main] }

permissions: { contents: read }

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix: { node: [20, 24] }
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # With julia on PATH, the conformance suite runs on it too.
      - uses: julia-actions/setup-julia@v2
      - run: bash .ci/run

  julia:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix: { julia: [lts, "1"] }
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - uses: julia-actions/setup-julia@v2
        with:
          version: ${{ matrix.julia }}
      - run: npm ci
      - run: npm run compile
      - name: Run the driver, and compare its verdicts with Documenter's
        run: node --test test/julia/*.test.js
        env: { DOCMEND_TEST_DOCUMENTER: "1" }

  other:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix: { os: [windows-latest, macos-latest] }
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - uses: actions/setup-python@v6
        with: { python-version: "3.13" }
      - uses: julia-actions/setup-julia@v2
      - run: npm ci
      - run: npm test
