name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The end-to-end tests need Debian's Chromium and Neovim.
          - os: ubuntu-latest
            container: node:20-bookworm
            stages: shell server client e2e
          - os: macos-latest
            stages: server client
          - os: windows-latest
            stages: server client
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 60
    env:
      CNF_LENS_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
      # The scripts' lock is a symbolic link, which Git Bash makes only with this setting.
      MSYS: winsymlinks:nativestrict
    steps:
      - uses: actions/checkout@v5
      - if: runner.os == 'Linux'
        run: apt-get update && apt-get install --yes maven
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - name: Test
        run: scripts/test ${{ matrix.stages }}
      - name: Package
        run: scripts/build archive platform-extension
      - uses: actions/upload-artifact@v4
        with:
          name: packages-${{ runner.os }}
          path: |
            server/target/cnf-lens-*.zip
            vscode-client/*.vsix
          if-no-files-found: error
