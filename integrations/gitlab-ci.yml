# Add to .gitlab-ci.yml, and set the CI/CD variable OFFSIDE_PACKAGE to the address of offside's tarball.
offside:
  image: node:22
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    # The merge request widget compares with a report from the target branch.
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: "0"
  before_script:
    - npm install --global --ignore-scripts --allow-remote=root "${OFFSIDE_PACKAGE:?}"
  script:
    - target="${CI_MERGE_REQUEST_TARGET_BRANCH_NAME:-$CI_DEFAULT_BRANCH}"
    # In a fork's pipeline, origin is the fork.
    - if [ "${CI_MERGE_REQUEST_PROJECT_ID:-$CI_PROJECT_ID}" = "$CI_PROJECT_ID" ]; then from=origin; else from="$CI_MERGE_REQUEST_PROJECT_URL"; fi
    - git fetch "$from" "+refs/heads/$target:refs/remotes/origin/$target"
    - offside guard --format gitlab --output gl-code-quality-report.json
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
