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
      - run: npm ci

      - name: Build the installers
        run: npm run dist -- "--config.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.deb
            release/*.AppImage

      - name: Smoke-test the real app
        if: runner.os != 'Linux'
        run: npm run test:smoke
      - name: Smoke-test the real app on a virtual display
        if: runner.os == 'Linux'
        # The deb brings an AppArmor profile for Chromium's sandbox, but this copy is not installed.
        run: |
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum npm run test:smoke

      - run: npm run test:desktop
