name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run: { shell: bash }

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      # Without this, electron-builder skips even ad hoc signing in a pull request. No certificate is at stake.
      CSC_FOR_PULL_REQUEST: true
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage

      # Ubuntu restricts what Chromium's sandbox is built on, so this also tries the deb's AppArmor profile.
      - name: Install the deb, and open it as an ordinary user
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get satisfy --yes xdotool xvfb "$(dpkg-deb --field release/*.deb Depends)"
          sudo env "PATH=$PATH" .ci/try-deb release/*.deb
