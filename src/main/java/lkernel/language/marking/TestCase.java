package lkernel.language.marking;

import static java.util.Objects.requireNonNull;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.syntax.Printer;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A line {@code E => V} or {@code E => error}.
 *
 * @param expected null if an error is
 */
public record TestCase(Exp exp, @Nullable Exp expected, @Nullable ExpectedError error, Span span) {
  /** Runs the case. Only a fault of the case itself, or an interrupt, is thrown. */
  public Marking.Trial run(Marking marking, Printer printer) {
    try {
      Marking.Trial trial = marking.test(exp, expected);
      return error == null || error.isAny()
          ? trial
          : new Marking.Trial(false, trial.words(), trial.term());
    } catch (Failure failure) {
      if (failure.kind() == ErrorKind.MAGIC || failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure.at(span);
      }
      String message = Wording.message(failure, printer);
      return new Marking.Trial(
          error != null && error.isMetBy(failure, message, exp),
          failure.kind().label() + ": " + message,
          null);
    }
  }

  /** A sentence on a trial that did not pass. */
  public String complaint(Marking.Trial trial, Printer printer) {
    String wanted;
    if (error == null) {
      wanted = printer.print(requireNonNull(expected), Marking.Trial.LONGEST_TERM).text();
    } else {
      wanted = error.isAny() ? "an error" : error.text();
    }
    String gave = trial.words() + (trial.term() == null ? "" : trial.term().text());
    return printer.print(exp, Marking.Trial.LONGEST_TERM).text()
        + " should give "
        + wanted
        + ", but gave "
        + gave
        + (gave.endsWith(".") ? "" : ".");
  }
}
