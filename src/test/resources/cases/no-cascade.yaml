# Many unrelated faults: each is reported, and none of them a second time through what it breaks.
definitions:
  - {name: state, type: «schema/invalid-value|enumm», entries: [up]}
attribute-sets:
  - name: dev
    attributes:
      - {«schema/unknown-key|nmae»: ifindex, type: u32}
      - {name: state, type: u32, enum: state}
      - {name: key, type: nest, «schema/unknown-key|nested-atributes»: key}
      - {name: lost, type: nest, nested-attributes: lost}
      - {name: wide, type: «schema/invalid-value|u128», byte-order: big-endian, checks: {max: 5}}
  - name: key
    «schema/unknown-key|subset-off»: dev
    attributes: [{name: ifindex}, {name: «subset/unknown-member|nowhere»}]
  - name: lost
    subset-of: «ref/unknown-set|missing»
    attributes: [{name: a}, {name: b}]
  - name: nameless
    attributes: [{«schema/missing-key|type»: u32}]
operations:
  list:
    - {name: a, doc: d, attribute-set: dev, do: {request: {attributes: [ifindex]}}}
    - {name: b, doc: d, attribute-set: key, do: {request: {attributes: [nowhere]}}}
    - {name: c, doc: d, attribute-set: lost, do: {request: {attributes: [a, b]}}}
    - {name: d, doc: d, attribute-set: «ref/unknown-set|gone», do: {request: {attributes: [x, y]}}}
    - {name: e, doc: d, attribute-set: nameless, do: {request: {attributes: [unknowable]}}}
    - {name: f, doc: d, attribute-set: dev, config-cond: «config/invalid-symbol|""», do: {}}
