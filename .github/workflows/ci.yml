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
