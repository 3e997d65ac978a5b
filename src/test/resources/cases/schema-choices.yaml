definitions:
  - name: state
    type: enum
    entries:
      - «schema/wrong-type|on»
      - {name: up, «schema/unknown-key|vaule»: 3}
      - {name: down, value: «schema/wrong-type|many»}
      - «schema/wrong-type|[left]»
attribute-sets:
  - {name: dev, attributes: [{name: state, type: u32, enum: state}]}
  - {name: key, subset-of: dev, «schema/conflicting-keys|name-prefix»: key-, attributes: []}
operations:
  enum-model: «schema/level|directional»
  list:
    - {name: «schema/missing-key|get», attribute-set: key, do: {}}
