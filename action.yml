name: offside guard
description: Fail a pull request whose merge is clean as text but wrong as code
inputs:
  args:
    description: More arguments for `offside guard`, separated by spaces, such as `--fail-on-conflict`
    default: ""
runs:
  using: composite
  steps:
    - name: Name this version
      id: version
      shell: bash
      # The action's ref may be a branch, and `hashFiles` sees only the workspace.
      run: |
        cd "$GITHUB_ACTION_PATH"
        files=$(find src grammars scripts package.json package-lock.json tsconfig.json -type f | LC_ALL=C sort)
        hash=$({ echo "$files"; echo "$files" | tr '\n' '\0' | xargs -0 cat; } | git hash-object --stdin)
        echo "key=offside-$RUNNER_OS-$RUNNER_ARCH-$hash" >> "$GITHUB_OUTPUT"
    - name: Restore offside
      id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/offside
        key: ${{ steps.version.outputs.key }}
    - name: Build offside
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      # Away from the workspace, so that nothing of the pull request's is run or read by npm.
      run: node "$GITHUB_ACTION_PATH/scripts/build-standalone.mjs" "$RUNNER_TEMP/offside"
    - name: Keep offside
      # Now, because the usual step at the end of the job is left out when the guard fails.
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/offside
        key: ${{ steps.version.outputs.key }}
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
        node "$RUNNER_TEMP/offside/dist/cli.js" guard --format github $OFFSIDE_ARGS
