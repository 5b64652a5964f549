# Checks merge requests, and publishes the default branch on GitLab Pages.
# .gitlab/codeshelf pins codeshelf and its pandoc. "codeshelf init --upgrade" renews it.
.codeshelf:
  image: node:24
  variables:
    SOURCE: "."
    GIT_DEPTH: "0" # The whole history gives each script its dates.
    GIT_SUBMODULE_STRATEGY: recursive
  before_script:
    - npm ci --prefix .gitlab/codeshelf --ignore-scripts
    - export PATH="$PWD/.gitlab/codeshelf/node_modules/.bin:$PATH"

codeshelf-check:
  extends: .codeshelf
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - codeshelf check "$SOURCE" --since "$CI_MERGE_REQUEST_DIFF_BASE_SHA"

pages:
  extends: .codeshelf
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - codeshelf build "$SOURCE" --pandoc bundled --out public
  artifacts:
    paths: [public]
