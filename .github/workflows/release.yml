# Pushing the tag vX.Y.Z publishes a release that HACS can install.
name: Release

on:
  push:
    tags: ['v*']

jobs:
  test:
    uses: ./.github/workflows/test.yml
    permissions:
      contents: read

  release:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm run build
      - run: npx tsx scripts/companion-zip.ts
      # HACS takes an asset named lcards.zip for the bundle, so no archive may have that name.
      - run: gh release create "$GITHUB_REF_NAME" dist/lcards.js dist/lcards-companion.zip --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
