# Repeats the definitions, sets, sub-messages and operations of a classic netlink spec that is laid
# out as the kernel's are. Each copy gets names and message ids of its own, so the spec stays valid.

function renamed(line, copy,    id) {
	if (line ~ /^    name: / || line ~ /^ +(nested-attributes|struct|enum|sub-message|attribute-set|fixed-header|subset-of|notify|name-prefix): / ||
	    (section == "operations:" && line ~ /^      name: /))
		sub(/: /, ": c" copy "-", line)
	else if (line ~ /: [&*][a-z-]+$/)
		line = line copy
	else if (section == "operations:" && line ~ /value: [0-9]+$/) {
		id = line
		sub(/.*: /, "", id)
		sub(/[0-9]+$/, id + 1000 * copy, line)
	}
	return line
}

function flush(    copy, i) {
	for (copy = 1; copy < copies; copy++)
		for (i = 0; i < held; i++)
			print renamed(lines[i], copy)
	held = 0
}

BEGIN { held = 0 }
/^[a-z]/ { flush(); section = $1; repeats = section ~ /^(definitions|attribute-sets|sub-messages):/; print; next }
{ print }
repeats { lines[held++] = $0 }
/^  list:/ && section == "operations:" { repeats = 1 }
END { flush() }
