"""Exports a notebook with a λ and every view to PDF, and prints the text of its pages."""

import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbconvert import PDFExporter

CELLS = [
    "%%lang lambda\n(λa. a) (λresult. result)",
    "%draw '(boxed (1 . 2))",
    "%graph (+ (- 11) (- 22))",
    "%step (+ 1 2)",
    "%trace (- 1)",
    "%derive (- 1)",
    "%compare (- 1)",
    "%%model environment\n%derive ((lambda (x) x) 1)",
    "%%lang L4\n%%diagram\n(define (counter n) (lambda () (set! n (+ n 1)) n))\n(define tick (counter 0))\n(tick)",
    "%infer (lambda (f) (f 1))",
    "%typing (lambda (n) (< n 0))",
    "%type {x : number} ⊢ x",
    "(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1)))))\n%tail (+ 1 (sum 2))",
    "%cps (+ 1 (sum 2))",
    "%calls (sum 2)",
    "%machine (* 2 (- 3))",
    "%%rules sums\ne ::= n | (plus e e)\nn ::= number\n\ne1 → e1'\n--- left\n(plus e1 e2) → (plus e1' e2)\n\nn = (+ n1 n2)\n--- add\n(plus n1 n2) → n",
    "%%lang sums\n%derive (plus (plus 1 2) 3) → ?",
    "%%test\n(sum 2) => 3",
]


def main():
    cells = [nbformat.v4.new_code_cell(cell) for cell in CELLS]
    notebook = NotebookClient(nbformat.v4.new_notebook(cells=cells), kernel_name="lkernel").execute()
    with tempfile.TemporaryDirectory() as directory:
        pdf = Path(sys.argv[1] if sys.argv[1:] else directory, "lecture.pdf")
        pdf.write_bytes(PDFExporter(template_name="lkernel").from_notebook_node(notebook)[0])
        subprocess.run(["pdftotext", "-layout", pdf, "-"], check=True)


if __name__ == "__main__":
    main()
