name: «name/too-long|a-very-long-family»
protocol: genetlink-legacy
doc: Limits and hints that contradict what a field holds.
definitions:
  - {name: way, type: enum, entries: [up, down]}
  - {name: half, type: struct, members: [{name: a, type: u64}]}
attribute-sets:
  - name: dev
    attributes:
      - {name: a, type: u8, enum: way, checks: {min: «check/contradiction|2»}}
      - {name: b, type: u8, enum: way, checks: {min: 1}}
      - {name: c, type: binary, struct: half, display-hint: «hint/address|ipv6»}
operations:
  list:
    - {name: get, doc: d, attribute-set: dev, do: {}}
