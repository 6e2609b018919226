"""Exports each notebook to HTML and to slides, and fails if a view does not come through whole."""

from collections import Counter
from pathlib import Path

import nbformat
from bs4 import BeautifulSoup
from nbconvert import HTMLExporter, SlidesExporter

NOTEBOOKS = Path(__file__).resolve().parents[3] / "notebooks"
SLIDE_COLUMNS = 70


def contents(html):
    """The text and the marks of each view's box, and each picture."""
    page = BeautifulSoup(html, "html.parser")
    boxes = [(box.get_text(), len(box.select("mark, details, hr"))) for box in page.select("pre[dir]")]
    return Counter(boxes + [image["src"] for image in page.select("img[src^='data:image/svg']")])


def main():
    for path in sorted(NOTEBOOKS.glob("*.ipynb")):
        notebook = nbformat.read(path, as_version=4)
        outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
        views = contents("".join(output.get("data", {}).get("text/html", "") for output in outputs))
        assert views, f"{path.name} has no view"
        assert not BeautifulSoup(HTMLExporter().from_notebook_node(notebook)[0], "html.parser").select(".highlight .err"), f"{path.name} has code that is marked as wrong"
        code = [line for cell in notebook.cells if cell.cell_type == "code" for line in cell.source.splitlines()]
        assert all(len(line) <= SLIDE_COLUMNS for line in code), f"{path.name} has a line that a slide cuts off: {max(code, key=len)}"
        for exporter in (HTMLExporter(), SlidesExporter()):
            assert contents(exporter.from_notebook_node(notebook)[0]) == views, f"{type(exporter).__name__} changed a view of {path.name}"
        print(path.name)


if __name__ == "__main__":
    main()
