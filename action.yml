name: offside guard
description: Fail a pull request whose merge is clean as text but wrong as code
inputs:
  args:
    description: More arguments for `offside guard`, separated by spaces, such as `--fail-on-conflict`
    default: ""
runs:
  using: composite
  steps:
    - name: Build offside
      shell: bash
      # In the action's own folder, so that nothing of the pull request's is run or read by npm.
      run: |
        cd "$GITHUB_ACTION_PATH"
        if [ ! -f dist/cli.js ]; then
          npm ci --include=dev --ignore-scripts --no-audit --no-fund
          node scripts/build.mjs --no-types
        fi
    - name: Fetch the queued pull request
      shell: bash
      # A queue that squashes or rebases does not hold the pull request's own commits.
      run: |
        if [[ "$GITHUB_REF" =~ ^refs/heads/gh-readonly-queue/.*/pr-([0-9]+)- ]] && ! git rev-parse -q --verify HEAD^2; then
          git fetch --no-tags origin "+refs/pull/${BASH_REMATCH[1]}/head:refs/pull/${BASH_REMATCH[1]}/head"
        fi
    - name: Verify the merge
      shell: bash
      env:
        OFFSIDE_ARGS: ${{ inputs.args }}
      run: |
        set -f
        node "$GITHUB_ACTION_PATH/dist/cli.js" guard --format github $OFFSIDE_ARGS
