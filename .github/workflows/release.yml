name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  pack:
    strategy:
      matrix:
        # A package holds the native grammars of the platform that packs it.
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Pack
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "v$version" != "$GITHUB_REF_NAME" ]; then
            echo "::error::the tag is $GITHUB_REF_NAME, but package.json says $version"
            exit 1
          fi
          npm ci
          npm pack
          mkdir packages
          mv "offside-merge-$version.tgz" "packages/offside-merge-$version-$(node -p 'process.platform + "-" + process.arch').tgz"
      - name: Install it, and load the native parser
        run: |
          npm install --global --allow-scripts=tree-sitter ./packages/*.tgz
          git init --quiet "$RUNNER_TEMP/trial"
          cd "$RUNNER_TEMP/trial"
          offside install
          offside doctor | tee report
          grep -E 'parsers: .*[0-9] native' report
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: packages/*.tgz
          if-no-files-found: error

  release:
    needs: pack
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - name: Attach the packages
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" packages/*.tgz --clobber
