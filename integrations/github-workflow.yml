# Copy to .github/workflows/offside.yml, and name the repository and the commit that you take offside from.
name: offside
on:
  pull_request:
  merge_group:
  # Pull requests share only a cache that the default branch has written.
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  guard:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: OWNER/offside@COMMIT
