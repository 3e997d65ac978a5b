# A selector may come from any enclosing set, or from a fixed header.
protocol: netlink-raw
protonum: 0
definitions:
  - {name: families, type: enum, entries: [inet, inet6]}
  - {name: head, type: struct, members: [{name: family, type: u32, enum: families}]}
attribute-sets:
  - name: link
    attributes:
      - {name: kind, type: string}
      - {name: count, type: u32}
      - {name: stats, type: nest, nested-attributes: stats}
      - {name: late, type: string}
  - name: stats
    attributes:
      - {name: again, type: nest, nested-attributes: stats}
      - {name: a, type: sub-message, sub-message: by-kind, selector: kind}
      - {name: b, type: sub-message, sub-message: by-family, selector: family}
      - {name: c, type: sub-message, sub-message: by-kind, selector: «selector/order|late»}
      - {name: d, type: sub-message, sub-message: by-kind, selector: «selector/unknown|elsewhere»}
      - {name: e, type: sub-message, sub-message: by-kind, selector: «selector/format|count»}
  - name: other
    attributes:
      - {name: elsewhere, type: string}
sub-messages:
  - {name: by-kind, formats: [{value: vlan}, {value: «name/duplicate|vlan»}]}
  - {name: by-family, formats: [{value: inet}, {value: «selector/format|ipx»}]}
operations:
  list:
    - {name: get, doc: d, attribute-set: link, fixed-header: head, do: {reply: {attributes: [kind, stats]}}}
