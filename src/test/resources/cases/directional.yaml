protocol: genetlink-legacy
attribute-sets:
  - {name: dev, attributes: []}
  - {name: port, attributes: []}
operations:
  enum-model: directional
  list:
    - {name: get, doc: d, attribute-set: dev, do: {reply: {}}}
    - {name: «id/implicit-clash|port-get», doc: d, attribute-set: port, do: {reply: {}}}
    - {name: shared-on-purpose, doc: d, value: 1, notify: get}
    - {name: other-ntf, doc: d, value: 2, notify: get}
    - {name: rewind, doc: d, attribute-set: dev, do: {request: {value: «id/duplicate-request|1»}}}
    - {name: follows-the-rewind, doc: d, attribute-set: dev, do: {}}
    - {name: zero, doc: d, attribute-set: dev, do: {request: {value: «id/ignored-value|0»}}}
    - name: big
      doc: d
      attribute-set: dev
      do: {request: {value: «id/message-range|256»}}
      dump: {reply: {value: «id/message-range|300»}}
    - {name: follows-the-big, doc: d, attribute-set: dev, do: {}}
