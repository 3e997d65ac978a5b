# A fault behind an alias or a merge key is reported once, where it is written.
attribute-sets:
  - name: dev
    attributes:
      - &base {name: a, type: u32, enum: «ref/unknown-enum|gone», «schema/unknown-key|colour»: red}
      - {<<: *base, name: b}
operations:
  list:
    - name: get
      doc: d
      attribute-set: dev
      do: &mode
        request:
          attributes: &names [a, «ref/unknown-attribute|missing», «schema/wrong-type|5»]
        reply:
          attributes: *names
      dump: *mode
    - name: set
      doc: d
      attribute-set: dev
      do:
        request: «schema/wrong-type|*names»
