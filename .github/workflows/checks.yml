name: Checks

on: [push, pull_request]

permissions:
  contents: read

defaults:
  run: { shell: bash }

jobs:
  everything:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # The checks make network namespaces and install a deb, as root.
    container: { image: 'node:20-bookworm', options: --privileged --init --shm-size=2g }
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with: { micromamba-binary-path: /usr/local/bin/micromamba, init-shell: none }
      - run: .ci/run

  # As a contributor would run them: an ordinary user, with the pinned official Electron.
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - name: Add the loopback addresses that other systems have
        if: runner.os == 'macOS'
        run: for host in {2..32}; do sudo ifconfig lo0 alias "127.0.0.$host"; done
      - run: npm test
