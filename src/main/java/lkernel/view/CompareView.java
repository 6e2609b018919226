package lkernel.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.error.ErrorKind;
import lkernel.semantics.Ending;
import lkernel.semantics.Outcome;
import lkernel.syntax.Printer;
import lkernel.view.listing.Table;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;

/** The three orders side by side. */
public final class CompareView {
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("order", Table.Content.WORDS),
          new Table.Column("result", Table.Content.CODE),
          new Table.Column("calls", Table.Content.NUMBERS),
          new Table.Column("primitives", Table.Content.NUMBERS),
          new Table.Column("printed", Table.Content.CODE));
  private static final int LONGEST_RESULT = 2_000;

  private CompareView() {}

  public static View of(List<Outcome> outcomes, Printer printer) {
    List<List<Table.Entry>> rows = new ArrayList<>();
    Set<String> reasons = new LinkedHashSet<>();
    for (Outcome outcome : outcomes) {
      boolean finished = outcome.ending() instanceof Ending.Finished;
      rows.add(
          List.of(
              Table.Entry.of(outcome.order().label()),
              result(outcome, printer),
              Table.Entry.of(finished ? Long.toString(outcome.calls()) : "-"),
              Table.Entry.of(finished ? Long.toString(outcome.primitives()) : "-"),
              Table.Entry.of(
                  outcome.printed().isEmpty() ? "" : Caption.literal(outcome.printed()))));
      if (outcome.ending() instanceof Ending.Exceeded exceeded) {
        reasons.add(Wording.reason(exceeded.failure(), printer));
      }
    }
    return new Table(
            COLUMNS, rows, reasons.isEmpty() ? "" : "stopped: " + String.join(" ", reasons))
        .view();
  }

  private static Table.Entry result(Outcome outcome, Printer printer) {
    if (outcome.ending() instanceof Ending.Finished finished) {
      return new Table.Entry(
          Wording.stuck(finished.value(), outcome.calculus()),
          printer.print(finished.value(), LONGEST_RESULT),
          false);
    }
    if (outcome.ending() instanceof Ending.Diverges) {
      return new Table.Entry("diverges", null, true);
    }
    ErrorKind kind =
        outcome.ending() instanceof Ending.Failed failed
            ? failed.failure().kind()
            : ErrorKind.LIMIT;
    return new Table.Entry(kind.label(), null, true);
  }
}
