package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import lkernel.core.Calculus;
import lkernel.core.Exp;
import lkernel.core.Unreduced;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.Derivation;
import lkernel.syntax.Printer;
import lkernel.syntax.StringLiterals;
import lkernel.terms.Rename;
import lkernel.terms.Sharing;

/** The wording that the forms of a view, and different views, have in common. */
public final class Captions {
  public static final int LONGEST_OUTPUT = 2_000;

  private static final int MOST_RENAMES = 8;
  private static final int LONGEST_NAME = 200;

  private Captions() {}

  /** Such as "rename x to x__1, y to y__1". */
  static String renames(
      List<Rename> renames, UnaryOperator<String> name, UnaryOperator<String> words) {
    StringJoiner caption =
        new StringJoiner(
            words.apply(", "),
            words.apply("rename "),
            renames.size() > MOST_RENAMES ? words.apply(", …") : "");
    for (Rename rename : renames.subList(0, Math.min(renames.size(), MOST_RENAMES))) {
      caption.add(
          name.apply(Words.cut(rename.from(), LONGEST_NAME))
              + words.apply(" to ")
              + name.apply(Words.cut(rename.to(), LONGEST_NAME)));
    }
    return caption.toString();
  }

  static String renames(List<Rename> renames, UnaryOperator<String> name) {
    return renames(renames, name, words -> words);
  }

  /** A rule's name with what it renamed and printed, in plain text. */
  static String rule(String rule, List<Rename> renames, String output) {
    return rule
        + (renames.isEmpty() ? "" : ", " + renames(renames, name -> name))
        + (output.isEmpty() ? "" : ", prints " + literal(output));
  }

  /** What a rule renamed and printed, as rows of LaTeX. */
  static List<String> latexNotes(List<Rename> renames, String output) {
    List<String> notes = new ArrayList<>();
    if (!renames.isEmpty()) {
      notes.add(Latex.renames(renames));
    }
    if (!output.isEmpty()) {
      notes.add(Latex.prose("prints ") + Latex.code(literal(output)));
    }
    return notes;
  }

  /** What a program printed, as a string literal. */
  static String literal(String output) {
    return StringLiterals.write(Words.cut(output, LONGEST_OUTPUT));
  }

  /** What goes before a term that is neither a value nor a normal form. */
  public static String stuck(Value value, Calculus calculus) {
    return value instanceof Unreduced && !calculus.normalises() ? "stuck: " : "";
  }

  static String reason(Failure limit, Printer printer) {
    return message(limit, printer) + " " + String.join(" ", limit.hints());
  }

  /** The last line of a derivation that was cut short by no fault of the program; else empty. */
  static String ending(Derivation derivation, Printer printer) {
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
  static String stopped(Ending ending, String amount, Printer printer) {
    if (ending instanceof Ending.Exceeded exceeded) {
      return "stopped after " + amount + ". " + reason(exceeded.failure(), printer);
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
}
