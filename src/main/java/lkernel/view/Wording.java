package lkernel.view;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Calculus;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import lkernel.semantics.Ending;
import lkernel.semantics.Note;
import lkernel.semantics.machine.BigStepRun;
import lkernel.syntax.Printer;
import lkernel.terms.Sharing;

/** Puts failures, and the ways in which an evaluation ends, into words. */
public final class Wording {

  private static final int LONGEST_NAME = 200;

  private static final int MOST_NOTES = 24;

  private Wording() {}

  /** What goes before a term that is neither a value nor a normal form. */
  public static String stuck(Value value, Calculus calculus) {
    return value instanceof Unreduced && !calculus.normalises() ? "stuck: " : "";
  }

  static String reason(Failure limit, Printer printer) {
    return message(limit, printer) + " " + String.join(" ", limit.hints());
  }

  /** The last line of a derivation that was cut short by no fault of the program; else empty. */
  static String ending(BigStepRun derivation, Printer printer) {
    if (derivation.ending() instanceof Ending.Finished end
        && !stuck(end.value(), derivation.calculus()).isEmpty()) {
      return "stuck: it ends in a term that is no value";
    }
    if (derivation.ending() instanceof Ending.Diverges) {
      return "diverges: the last evaluation repeats one that is still waiting for it";
    }
    return stopped(derivation.ending(), Words.count(derivation.size(), "evaluation"), printer);
  }

  /** Why a limit stopped the view after so much; empty if none did. */
  public static String stopped(Ending ending, String amount, Printer printer) {
    if (ending instanceof Ending.Exceeded exceeded) {
      return "stopped after " + amount + ". " + reason(exceeded.failure(), printer);
    }
    return ending instanceof Ending.Stopped
        ? "stopped after " + amount + "; %limit shown N shows more"
        : "";
  }

  /** The failure's sentence, with its subjects printed. */
  public static String message(Failure failure, Printer printer) {
    return filledIn(
        failure.template(),
        failure.subjects(),
        failure.kind() == ErrorKind.USER ? Printer.MAX_LENGTH : LONGEST_NAME,
        printer);
  }

  public static List<String> notes(List<Note> notes, Printer printer) {
    return notes.stream()
        .limit(MOST_NOTES)
        .map(note -> filledIn(note.template(), note.subjects(), LONGEST_NAME, printer))
        .toList();
  }

  private static String filledIn(
      String template, List<Object> subjects, int length, Printer printer) {
    String[] parts = subjects.isEmpty() ? new String[] {template} : template.split("\\{}", -1);
    StringBuilder message = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      Object subject = subjects.get(i - 1);
      if (subject instanceof Value value) {
        message.append(
            Result.attempt(
                    () -> printer.print(Sharing.settle(value, Budget.forMessage()), length).text())
                .orElse("a very large value"));
      } else if (subject instanceof Exp exp) {
        message.append(printer.print(exp, length).text());
      } else {
        message.append(Words.cut(subject.toString(), length));
      }
      message.append(parts[i]);
    }
    return message.toString();
  }

  public static String capture(String name) {
    return name + " was captured by a parameter of the same name, because %renaming is never.";
  }
}
