name: nlspec-doc
description: Lint netlink specs, and refuse changes that break the wire or set a spec against its C code. Needs a JDK and Maven on the runner.
inputs:
  paths:
    description: Specs or folders, one on each line. Default is Documentation/netlink/specs, else specs.
    default: ""
  base:
    description: The revision to compare with. If it is empty, only the linter runs.
    default: ${{ github.event.pull_request.base.sha }}
  only-new:
    description: Set to true to show only the lint findings that the change introduces.
    default: "false"
  fail-on:
    description: The lowest severity that fails the job (error, warning or note).
    default: error
runs:
  using: composite
  steps:
    - shell: bash
      env:
        NLSPEC_PATHS: ${{ inputs.paths }}
        NLSPEC_BASE: ${{ inputs.base }}
        NLSPEC_ONLY_NEW: ${{ inputs.only-new }}
        NLSPEC_FAIL_ON: ${{ inputs.fail-on }}
        PULL_REQUEST_BASE: ${{ github.event.pull_request.base.sha }}
        PULL_REQUEST_HEAD: ${{ github.event.pull_request.head.sha }}
        NLSPEC_FORMAT: github
        NLSPEC_NO_ARCHIVE: "true"
      run: |
        export NLSPEC_COMMAND="$GITHUB_ACTION_PATH/nlspec-doc" NLSPEC_SUMMARY="$GITHUB_STEP_SUMMARY"
        # The event's base can be older than the commit into which GitHub has merged the pull request.
        [ "$NLSPEC_BASE" != "$PULL_REQUEST_BASE" ] || export NLSPEC_MERGED="$PULL_REQUEST_HEAD"
        "$GITHUB_ACTION_PATH/hooks/ci-gate"
