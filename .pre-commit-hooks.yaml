# The stages have their older names, which pre-commit before 3.2 needs.
- id: nlspec-check
  name: check netlink specs
  description: Refuse a change to specs, headers or C code that brings a new error or breaks the wire.
  entry: hooks/changed check
  language: script
  stages: [commit, merge-commit, push, manual]
  always_run: true
  pass_filenames: false
  # Otherwise the framework hides the warnings of a hook that passes.
  verbose: true
- id: nlspec-lint
  name: lint netlink specs
  description: Check netlink specs against their schema and themselves.
  entry: nlspec-doc lint --only-specs --quiet
  language: script
  stages: [commit, merge-commit, push, manual]
  types: [yaml]
  require_serial: true
- id: nlspec-diff
  name: check netlink specs for breaks
  description: Refuse changes to netlink specs that break the wire.
  entry: hooks/diff-changed
  language: script
  stages: [commit, merge-commit, push, manual]
  # The framework does not pass deleted files, and deleting a spec is a break.
  always_run: true
  pass_filenames: false
