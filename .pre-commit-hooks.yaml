- id: nlspec-lint
  name: lint netlink specs
  description: Check netlink specs against their schema and themselves.
  entry: nlspec-doc lint --only-specs
  language: script
  types: [yaml]
  require_serial: true
- id: nlspec-diff
  name: check netlink specs for breaks
  description: Refuse changes to netlink specs that break the wire.
  entry: hooks/diff-changed
  language: script
  # The framework does not pass deleted files, and deleting a spec is a break.
  always_run: true
  pass_filenames: false
