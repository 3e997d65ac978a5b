# Writes a spec with so many sets, each nested in the one before. The first has as many fields, and
# the last has a sub-message for each of them.
BEGIN {
	print "# SPDX-License-Identifier: ((GPL-2.0 WITH Linux-syscall-note) OR BSD-3-Clause)"
	print "name: deep\nprotocol: netlink-raw\nprotonum: 0\ndoc: Deep.\nattribute-sets:"
	for (set = 0; set <= sets; set++) {
		print "  - name: s" set "\n    attributes:"
		for (i = 0; set == 0 && i < sets; i++)
			print "      - {name: k" i ", type: string}"
		if (set < sets)
			print "      - {name: in, type: nest, nested-attributes: s" set + 1 "}"
		for (i = 0; set == sets && i < sets; i++)
			print "      - {name: m" i ", type: sub-message, sub-message: m, selector: k" i "}"
	}
	print "sub-messages: [{name: m, formats: [{value: a}]}]"
	print "operations: {list: [{name: get, doc: Get., attribute-set: s0, do: {reply: {attributes: [in]}}}]}"
}
