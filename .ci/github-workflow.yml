# Tests on Linux, Windows and macOS, and builds each bundle. GitHub runs a workflow only from
# .github/workflows, so copy this file there in a repository that is hosted on it.
name: Test and bundle

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Every check, and the bundle
        if: runner.os == 'Linux'
        run: bash .ci/run
      - name: Tests
        if: runner.os != 'Linux'
        run: python packaging/bootstrap.py test -q
      - name: The maker of the installer
        if: runner.os == 'Windows'
        run: |
          choco install nsis --no-progress
          echo "C:\Program Files (x86)\NSIS" >> "$GITHUB_PATH"
      - name: Bundle
        if: runner.os != 'Linux'
        run: python packaging/bootstrap.py bundle
      - uses: actions/upload-artifact@v4
        with:
          name: stratohm-${{ matrix.os }}
          path: dist/stratohm-*
          if-no-files-found: error
