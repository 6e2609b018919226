package lkernel.view.markup;

import java.util.ArrayList;
import java.util.List;

/** A table in LaTeX, as arrays that are short enough for a page, with a sentence under it. */
public final class LatexTable {
  private static final int ROWS_PER_ARRAY = 36;

  private final String columns;
  private final Page page = new Page();
  private final List<String> rows = new ArrayList<>();

  public LatexTable(String columns) {
    this.columns = columns;
  }

  public void row(String row) {
    rows(List.of(row));
  }

  /** Rows that stay on one page, if they fit on one. */
  public void rows(List<String> together) {
    makeRoom(together.size());
    for (String row : together) {
      makeRoom(1);
      rows.add(row);
    }
  }

  private void makeRoom(int needed) {
    if (!rows.isEmpty() && rows.size() + needed > ROWS_PER_ARRAY) {
      page.add(Latex.display(Latex.array(columns, rows)));
      rows.clear();
    }
  }

  public boolean isFull() {
    return page.isFull();
  }

  public String finish(String ending) {
    List<String> parts = new ArrayList<>(List.of(Latex.array(columns, rows)));
    parts.addAll(Latex.sentence(ending));
    if (!page.add(Latex.display(Latex.stacked(parts, "l")))) {
      page.finish(Latex.display(Latex.prose(Page.FULL)));
    }
    return page.toString().strip();
  }
}
