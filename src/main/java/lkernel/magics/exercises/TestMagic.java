package lkernel.magics.exercises;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.marking.ExpectedError;
import lkernel.language.marking.Marking;
import lkernel.language.marking.TestCase;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.syntax.Cursor;
import lkernel.view.listing.Table;
import lkernel.view.markup.View;

/** {@code %%test}: reads the rest of the cell as cases, and shows how each came out. */
public final class TestMagic {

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

  public static Magic magic() {
    return Magic.forMarks(
            "%%test",
            "Runs cases, each written E => V or E => error, which the error's name or some \"words\" of its message may follow. It fails if one is wrong. Definitions among them last only for the cell.",
            call -> new TestMagic(call).run())
        .asking(CodeReader::ofTest);
  }

  private void run() {
    call.words(0);
    call.change(Settings::forTesting);
    call.cursor().set(Cursor.Mode.AMONG_STEPS, true);
    call.cell().timeline().temporarily(this::runCases);
    if (call.cursor().peek() != Cursor.END) {
      throw Failure.of(ErrorKind.UNFINISHED, "%%test needs an expression here, as in (f 1) => 2.")
          .at(call.cursor().here());
    }
    String counts =
        Words.number(cases - failures.size())
            + " passed"
            + (failures.isEmpty() ? "" : ", " + Words.number(failures.size()) + " failed");
    call.cell()
        .show(
            () ->
                cases == 0
                    ? View.ofText("no case to test")
                    : new Table(COLUMNS, rows, counts).view());
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private void runCases() {
    Cursor cursor = call.cursor();
    for (Exp exp = call.cell().runUpToExpression(cursor);
        exp != null;
        exp = call.cell().runUpToExpression(cursor)) {
      TestCase test = new CaseReader(call).restOfCase(exp);
      cases++;
      Marking marking = host.require(Capability.Marks.class, call.spelling()).marking(host);
      call.cell().perform(() -> report(test, test.run(marking, host.printer())));
    }
  }

  private void report(TestCase test, Marking.Trial trial) {
    ExpectedError error = test.error();
    Table.Entry wanted =
        error != null ? Table.Entry.of(error.text()) : entry(requireNonNull(test.expected()));
    Table.Entry gave = new Table.Entry(trial.words(), trial.term(), false);
    rows.add(
        List.of(
            new Table.Entry(trial.passed() ? "pass" : "FAIL", null, !trial.passed()),
            entry(test.exp()),
            wanted,
            gave));
    if (!trial.passed()) {
      Failure failure =
          Failure.of(
                  ErrorKind.CHECK,
                  "Line " + test.span().line() + ": " + test.complaint(trial, host.printer()))
              .at(test.span());
      boolean isUndefined = error != null && trial.words().startsWith(ErrorKind.UNBOUND.label());
      failures.add(
          isUndefined
              ? failure.hint("A name that was never defined does not count as the error.")
              : failure);
    }
  }

  private Table.Entry entry(Exp exp) {
    return new Table.Entry("", host.printer().print(exp, Marking.Trial.LONGEST_TERM), false);
  }
}
