"""Runs each list of cells in a JSON file on a fresh kernel, and prints every cell's outputs as JSON."""

import json
import sys
from pathlib import Path

from jupyter_client.manager import start_new_kernel


def run(client, code):
    outputs = []

    def keep(message):
        outputs.append({"output_type": message["msg_type"], **message["content"]})

    client.execute_interactive(code, output_hook=keep, timeout=120)
    return outputs


def main():
    results = []
    for cells in json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")):
        manager, client = start_new_kernel(kernel_name="lkernel")
        try:
            results += [run(client, code) for code in cells]
        finally:
            client.stop_channels()
            manager.shutdown_kernel()
    json.dump(results, sys.stdout)


if __name__ == "__main__":
    main()
