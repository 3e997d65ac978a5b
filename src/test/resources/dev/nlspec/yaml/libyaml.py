"""Prints what PyYAML's C loader makes of each line of hexadecimal bytes in a file."""
import datetime
import io
import struct
import sys

import yaml


def show(value):
    if isinstance(value, dict):
        return "{" + ",".join(sorted(show(k) + ":" + show(v) for k, v in value.items())) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(show, value)) + "]"
    if isinstance(value, str):
        return "'" + value.encode("unicode_escape").decode() + "'"
    if isinstance(value, float):
        return "nan" if value != value else "f" + struct.pack(">d", value).hex()
    return "date" if isinstance(value, datetime.date) else str(value).lower()


for line in open(sys.argv[1], encoding="ascii"):
    # The kernel opens a spec as UTF-8 text.
    stream = io.TextIOWrapper(io.BytesIO(bytes.fromhex(line)), encoding="utf-8")
    try:
        loaded = yaml.load(stream, Loader=yaml.CSafeLoader)
    except (yaml.YAMLError, ValueError, LookupError, AttributeError, TypeError):
        print("refused")
        continue
    try:
        print(show(loaded))
    except RecursionError:
        print("recursive")
