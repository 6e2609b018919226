package lkernel.view;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import lkernel.core.Budget;
import lkernel.core.ErrorKind;
import lkernel.core.Exp;
import lkernel.core.Failure;
import lkernel.core.Value;
import lkernel.core.Words;
import lkernel.semantics.Derivation;
import lkernel.semantics.Ending;
import lkernel.syntax.Printer;
import lkernel.terms.Rename;
import lkernel.terms.Sharing;

/** The wording that the forms of a view, and different views, have in common. */
public final class Captions {
  private static final int MOST_RENAMES = 12;
  private static final int LONGEST_NAME = 200;

  private Captions() {}

  /** Such as "rename x to x__1, y to y__1". */
  static String renames(List<Rename> renames, UnaryOperator<String> draw) {
    StringJoiner caption =
        new StringJoiner(", ", "rename ", renames.size() > MOST_RENAMES ? ", …" : "");
    for (Rename rename : renames.subList(0, Math.min(renames.size(), MOST_RENAMES))) {
      caption.add(
          draw.apply(Words.cut(rename.from(), LONGEST_NAME))
              + " to "
              + draw.apply(Words.cut(rename.to(), LONGEST_NAME)));
    }
    return caption.toString();
  }

  /** The last line of a derivation that was cut short by no fault of the program; else empty. */
  static String ending(Derivation derivation, Printer printer) {
    if (derivation.ending() instanceof Ending.Diverges) {
      return "diverges: the last evaluation repeats one that is still waiting for it";
    }
    return stopped(derivation.ending(), Words.count(derivation.size(), "evaluation"), printer);
  }

  /** Why a limit stopped the view after so much; empty if none did. */
  static String stopped(Ending ending, String amount, Printer printer) {
    if (ending instanceof Ending.Exceeded exceeded) {
      return "stopped after "
          + amount
          + ". "
          + message(exceeded.failure(), printer)
          + " "
          + String.join(" ", exceeded.failure().hints());
    }
    return ending instanceof Ending.Stopped
        ? "stopped after " + amount + "; %limit shown N shows more"
        : "";
  }

  /** The failure's sentence, with its subjects printed. */
  public static String message(Failure failure, Printer printer) {
    String[] parts =
        failure.subjects().isEmpty()
            ? new String[] {failure.template()}
            : failure.template().split("\\{}", -1);
    StringBuilder message = new StringBuilder(parts[0]);
    int length = failure.kind() == ErrorKind.USER ? Printer.MAX_LENGTH : LONGEST_NAME;
    for (int i = 1; i < parts.length; i++) {
      Object subject = failure.subjects().get(i - 1);
      if (subject instanceof Value value) {
        message.append(printer.print(Sharing.settle(value, Budget.unlimited()), length).text());
      } else if (subject instanceof Exp exp) {
        message.append(printer.print(exp, length).text());
      } else {
        message.append(Words.cut(subject.toString(), length));
      }
      message.append(parts[i]);
    }
    return message.toString();
  }
}
