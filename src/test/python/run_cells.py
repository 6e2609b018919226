"""Runs each list of cells in a JSON file on a fresh kernel, and prints every cell's outputs as JSON."""

import json
import multiprocessing
import sys
from pathlib import Path

from jupyter_client.manager import KernelManager

STARTING = multiprocessing.Lock()


def run(client, code):
    outputs = []

    def keep(message):
        outputs.append({"output_type": message["msg_type"], **message["content"]})

    client.execute_interactive(code, output_hook=keep, timeout=120)
    return outputs


def run_on_fresh_kernel(cells):
    # One at a time, or two kernels could be given the same free port.
    with STARTING:
        manager = KernelManager(kernel_name="lkernel")
        manager.start_kernel()
        client = manager.client()
        client.start_channels()
        client.kernel_info(reply=True, timeout=60)
    try:
        client.wait_for_ready(timeout=60)
        return [run(client, code) for code in cells]
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def main():
    transcripts = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    with multiprocessing.get_context("fork").Pool(3) as pool:
        json.dump([outputs for cells in pool.map(run_on_fresh_kernel, transcripts, chunksize=1) for outputs in cells], sys.stdout)


if __name__ == "__main__":
    main()
