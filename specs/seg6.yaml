# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)
---
name: SEG6
protocol: genetlink-legacy
uapi-header: linux/seg6_genl.h
c-family-name: seg6-genl-name
c-version-name: seg6-genl-version
version: 1
max-by-define: true
kernel-policy: global

doc: |
  Settings of IPv6 Segment Routing (SRv6) that apply to a whole network
  namespace: the keys that authenticate Segment Routing Headers, and the source
  address of encapsulated packets. Segment lists belong to routes and are set
  through rtnetlink.

  All commands share one policy, so each accepts any attribute of the set and
  ignores those it has no use for.

attribute-sets:
  -
    name: seg6
    doc: Attributes of every request and reply.
    name-prefix: seg6-attr-
    enum-name:
    attributes:
      -
        name: dst
        doc: Source address of the outer IPv6 header, despite the name.
        type: binary
        display-hint: ipv6
        checks:
          exact-len: 16
      -
        name: dstlen
        doc: Accepted by the policy, but never read or sent.
        type: s32
      -
        name: hmackeyid
        doc: |
          Number by which the HMAC TLV of a packet refers to a key. The sethmac
          handler refuses 0.
        type: u32
      -
        name: secret
        doc: Key material. Bytes beyond secretlen are ignored.
        type: binary
        display-hint: hex
      -
        name: secretlen
        doc: |
          Size of the key in bytes. The sethmac handler refuses more than 64,
          or more than secret holds.
        type: u8
      -
        name: algid
        doc: |
          Hash function: 1 for SHA-1 (SEG6_HMAC_ALGO_SHA1) or 2 for SHA-256
          (SEG6_HMAC_ALGO_SHA256). The policy admits any number, so no enum is
          attached; other values fail when the key is installed.
        type: u8
      -
        name: hmacinfo
        doc: Accepted by the policy, but never read or sent.
        type: nest
        nested-attributes: opaque
  -
    name: opaque
    doc: Content of hmacinfo, for which the kernel defines no members.
    subset-of: seg6
    attributes: []

operations:
  name-prefix: seg6-cmd-
  enum-name:
  list:
    -
      name: sethmac
      doc: |
        Install a key, replacing any that has the same ID. A secretlen of 0
        removes the key instead, and only then may secret be left out. The
        other three attributes are always required.

        The command is registered even without CONFIG_IPV6_SEG6_HMAC, and then
        fails with the kernel-internal ENOTSUPP (524).
      attribute-set: seg6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          attributes:
            - hmackeyid
            - secret
            - secretlen
            - algid
    -
      name: dumphmac
      doc: |
        List the installed keys, one a message, secrets included.

        The command is registered even without CONFIG_IPV6_SEG6_HMAC, and then
        fails with the kernel-internal ENOTSUPP (524).
      attribute-set: seg6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      dump:
        reply:
          attributes:
            - hmackeyid
            - secret
            - secretlen
            - algid
    -
      name: set-tunsrc
      doc: |
        Choose the outer source address for routes that have none of their own.
        The all-zero address restores ordinary source address selection.
      attribute-set: seg6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        request:
          attributes:
            - dst
    -
      name: get-tunsrc
      doc: Read the outer source address, which is all zeroes until set.
      attribute-set: seg6
      dont-validate: [strict, dump]
      flags: [admin-perm]
      do:
        reply:
          attributes:
            - dst
