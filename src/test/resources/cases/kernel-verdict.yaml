protocol: genetlink-legacy
version: «type/fraction|2.0»
definitions:
  - {name: size, type: const, value: 4}
  - {name: «enum/no-entries|caps», type: flags, header: linux/demo.h}
  - {name: kinds, type: enum, header: linux/demo.h, entries: []}
  - name: mode
    type: enum
    render-max: true
    entries: [{name: fast, value: 7}, {name: «id/max-not-last|slow», value: 1}]
  - name: head
    type: struct
    members: [{name: tag, type: binary, len: «type/needs-number|size»}]
attribute-sets:
  - name: dev
    attributes:
      - {name: kind, type: u32, enum: «enum/no-entries|kinds»}
      - {name: mtu, type: u32, checks: {max: «type/fraction|9.0»}}
      - {name: eui, type: binary, display-hint: mac, checks: {exact-len: 8}}
operations:
  list:
    - {name: get, doc: Reads., value: 9, attribute-set: dev, do: {}}
    - {name: «id/max-not-last|set», doc: Writes., value: 2, attribute-set: dev, do: {}}
