package lkernel.magics;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.marking.Marking;
import lkernel.magics.call.Invocation;
import lkernel.syntax.Cursor;
import lkernel.view.listing.Table;
import org.jspecify.annotations.Nullable;

/** {@code %%test}: reads the rest of the cell as cases, and shows how each came out. */
final class TestMagic {
  private static final long STEPS = 10_000_000;
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("test", Table.Content.WORDS),
          new Table.Column("case", Table.Content.CODE),
          new Table.Column("expected", Table.Content.CODE),
          new Table.Column("gave", Table.Content.CODE));

  private final Invocation call;
  private final Host host;
  private final List<List<Table.Entry>> rows = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private int cases;

  private TestMagic(Invocation call) {
    this.call = call;
    this.host = call.host();
  }

  static Magic magic() {
    return Magic.forMarks(
        "%%test",
        "Runs cases, each written E => V or E => error, and fails if one is wrong. Definitions among them last only for the cell.",
        call -> new TestMagic(call).run());
  }

  private void run() {
    call.words(0);
    call.change(settings -> settings.with(Limit.STEPS, settings.limitOr(Limit.STEPS, STEPS)));
    call.cursor().set(Cursor.Mode.AMONG_STEPS, true);
    call.cell().timeline().temporarily(this::runCases);
    if (cases == 0 || call.cursor().peek() != Cursor.END) {
      throw syntaxError(ErrorKind.UNFINISHED, "%%test needs an expression here, as in (f 1) => 2.");
    }
    String counts =
        Words.number(cases - failures.size())
            + " passed"
            + (failures.isEmpty() ? "" : ", " + Words.number(failures.size()) + " failed");
    call.cell().show(() -> new Table(COLUMNS, rows, counts).view());
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private void runCases() {
    Cursor cursor = call.cursor();
    for (Exp exp = call.cell().runUpToExpression(cursor);
        exp != null;
        exp = call.cell().runUpToExpression(cursor)) {
      host.notation().skipBlank(cursor);
      int arrow = cursor.position();
      if (!cursor.accept("=>") && !cursor.accept("⇒") && !cursor.accept("==>")) {
        throw syntaxError(
            ErrorKind.SYNTAX, "Each case needs => and then its value, or the word error.");
      }
      Exp expected = call.wordOf(List.of("error")) != null ? null : call.expressionAfterArrow();
      cases++;
      Exp tested = exp;
      Marking marking = host.require(Capability.Marks.class, call.spelling()).marking(host);
      call.cell().perform(() -> runCase(marking, tested, expected, cursor.spanFrom(arrow)));
    }
  }

  private void runCase(Marking marking, Exp exp, @Nullable Exp expected, Span span) {
    Marking.Trial trial;
    try {
      trial = marking.test(exp, expected);
    } catch (Failure failure) {
      throw failure.at(span);
    }
    Table.Entry tested = entry(exp);
    Table.Entry wanted = expected == null ? Table.Entry.of("error") : entry(expected);
    Table.Entry gave = new Table.Entry(trial.words(), trial.term(), false);
    rows.add(
        List.of(
            new Table.Entry(trial.passed() ? "pass" : "FAIL", null, !trial.passed()),
            tested,
            wanted,
            gave));
    if (!trial.passed()) {
      String right = expected == null ? "an error" : wanted.text();
      String got = gave.text() + (gave.text().endsWith(".") ? "" : ".");
      String message = "Line {}: {} should give {}, but gave {}";
      failures.add(
          Failure.of(ErrorKind.CHECK, message, span.line(), tested.text(), right, got).at(span));
    }
  }

  private Table.Entry entry(Exp exp) {
    return new Table.Entry("", host.printer().print(exp, Marking.Trial.LONGEST_TERM), false);
  }

  private Failure syntaxError(ErrorKind kind, String message) {
    return Failure.of(kind, message).at(call.cursor().here());
  }
}
