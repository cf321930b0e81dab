# The tests on the systems that `.ci/run` does not cover.
name: Windows and macOS

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    env:
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      # Some paths in node_modules are longer than Windows allows git by default.
      - run: git config --global core.longpaths true
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Install, bundle, and build the example site
        id: bundle
        run: npm start
      - name: Unit tests
        run: npx vitest run --project unit
      - name: Tests of the command and the hosts
        if: ${{ !cancelled() && steps.bundle.outcome == 'success' }}
        run: npx --yes pnpm@10.34.9 install --frozen-lockfile && npx vitest run --project whole
