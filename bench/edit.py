"""Types in a spec through the language server, and prints a table of its delay and memory.

Usage: edit.py SPEC, with nlspec-doc on PATH. docs/performance.md has the method.
"""

import json
import pathlib
import random
import statistics
import subprocess
import sys
import time

EDITS = 2000
ROUNDS = 10
WORDS = ["x", "-new", ": 1", " # a remark"]


class Editor:
    def __init__(self, spec):
        self.server = subprocess.Popen(["nlspec-doc", "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri = spec.as_uri()
        self.version = 0
        self.send("initialize", {"capabilities": {}}, id=0)
        self.receive()
        self.send("initialized", {})
        self.send("textDocument/didOpen", {"textDocument": {
            "uri": self.uri, "languageId": "yaml", "version": 0, "text": spec.read_text()}})
        self.await_diagnostics()

    def send(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def receive(self):
        length = int(self.server.stdout.readline().split(b":")[1])
        self.server.stdout.readline()
        return json.loads(self.server.stdout.read(length))

    def await_diagnostics(self):
        while self.receive().get("params", {}).get("version") != self.version:
            pass

    def replace(self, line, start, end, text):
        """Returns the seconds from an edit to its diagnostics."""
        self.version += 1
        place = {"start": {"line": line, "character": start}, "end": {"line": line, "character": end}}
        begin = time.perf_counter()
        self.send("textDocument/didChange", {
            "textDocument": {"uri": self.uri, "version": self.version},
            "contentChanges": [{"range": place, "text": text}]})
        self.await_diagnostics()
        return time.perf_counter() - begin

    def mebibytes(self):
        status = pathlib.Path(f"/proc/{self.server.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) // 1024


def keystrokes(lines, chance):
    """Types a word at the end of a line, key by key, takes it back, and goes to another line."""
    while True:
        line = chance.randrange(len(lines))
        end = len(lines[line])
        word = chance.choice(WORDS)
        for at, key in enumerate(word, end):
            yield line, at, at, key
        yield line, end, end + len(word), ""


def lint_seconds(spec):
    begin = time.perf_counter()
    status = subprocess.run(["nlspec-doc", "lint", spec], capture_output=True, check=False).returncode
    if status > 1:
        sys.exit(f"edit.py: cannot lint {spec}")
    return time.perf_counter() - begin


def main():
    spec = pathlib.Path(sys.argv[1]).resolve()
    keys = keystrokes(spec.read_text().splitlines(), random.Random(1))
    editor = Editor(spec)
    delays, lints, memory = [], [], []
    for _ in range(ROUNDS):
        lints += [lint_seconds(spec) for _ in range(3)]
        delays += [editor.replace(*next(keys)) for _ in range(EDITS // ROUNDS)]
        memory.append(editor.mebibytes())
        # A pause, in which the header and code checks run and end.
        time.sleep(5)
    editor.server.stdin.close()
    editor.server.wait()

    lint = statistics.median(lints)
    slow = statistics.quantiles(delays, n=20)[-1]
    print("| `lint` | Median edit | 95th percentile | Times sooner | Memory after 400, 1,200 and 2,000 edits |")
    print("|---|---|---|---|---|")
    print(f"| {lint * 1000:.0f} ms | {statistics.median(delays) * 1000:.0f} ms | {slow * 1000:.0f} ms"
          f" | {lint / slow:.1f} | {memory[1]}, {memory[5]} and {memory[9]} MiB |")


main()
