name: Release

on:
  release: { types: [released] }

permissions: { contents: read }

jobs:
  # Whoever uses `@v1` runs the committed dist/ at once, so the tag moves only after the tests pass on it.
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with: { node-version: 24 }
      - run: bash .ci/run

  move-tag:
    needs: test
    runs-on: ubuntu-latest
    permissions: { contents: write }
    concurrency: major-tag
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - run: bash scripts/move-major-tag.sh "$TAG"
        env:
          TAG: ${{ github.event.release.tag_name }}
