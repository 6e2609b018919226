"""Exports a notebook with a λ and both kinds of picture to PDF, and prints the text of its pages."""

import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbconvert import PDFExporter

CELLS = ["%%lang lambda\n(λa. a) (λresult. result)", "%draw '(boxed (1 . 2))", "%graph (+ (- 11) (- 22))", "%step (+ 1 2)", "%derive (- 1)"]


def main():
    cells = [nbformat.v4.new_code_cell(cell) for cell in CELLS]
    notebook = NotebookClient(nbformat.v4.new_notebook(cells=cells), kernel_name="lkernel").execute()
    with tempfile.TemporaryDirectory() as directory:
        pdf = Path(sys.argv[1] if sys.argv[1:] else directory, "lecture.pdf")
        pdf.write_bytes(PDFExporter(template_name="lkernel").from_notebook_node(notebook)[0])
        subprocess.run(["pdftotext", "-layout", pdf, "-"], check=True)


if __name__ == "__main__":
    main()
