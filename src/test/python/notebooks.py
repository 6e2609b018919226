"""Runs notebooks/ on the installed kernel: `refresh` saves the outputs, `check` fails if they are stale."""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

NOTEBOOKS = Path(__file__).resolve().parents[3] / "notebooks"


def executed(path):
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, record_timing=False, timeout=120).execute(cwd=NOTEBOOKS)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = joined(cell.outputs)
            errors = [output.ename for output in cell.outputs if output.output_type == "error"]
            if "InternalError" in errors:
                sys.exit(f"{path.name}: this cell broke the kernel:\n{cell.source}")
            if bool(errors) != ("raises-exception" in cell.metadata.get("tags", [])):
                sys.exit(f"{path.name}: this cell is tagged to fail, but does not:\n{cell.source}")
    return notebook


def joined(outputs):
    """Where one batch of printed text ends and the next begins is a matter of timing."""
    result = []
    for output in outputs:
        if result and output.output_type == "stream" and result[-1].get("name") == output.name:
            result[-1].text += output.text
        else:
            result.append(output)
    return result


def main():
    if sys.argv[1:] not in (["check"], ["refresh"]):
        sys.exit(__doc__)
    for path in sorted(NOTEBOOKS.glob("*.ipynb")):
        notebook = executed(path)
        if sys.argv[1] == "refresh":
            nbformat.write(notebook, path)
        elif notebook.cells != nbformat.read(path, as_version=4).cells:
            sys.exit(f"{path.name} has stale outputs. Run: python3 src/test/python/notebooks.py refresh")
        print(path.name)


if __name__ == "__main__":
    main()
