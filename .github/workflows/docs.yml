name: Manual

on:
  pull_request: { types: [opened, synchronize, reopened, labeled, closed] }
  push: { branches: [main], tags: ["v*"] }

permissions: { contents: write, pull-requests: write, checks: write, pages: write }

jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: ./
        with: { preview: true }
