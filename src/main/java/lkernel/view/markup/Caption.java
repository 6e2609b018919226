package lkernel.view.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.syntax.StringLiterals;
import lkernel.terms.Rename;

/**
 * What is said beside a step.
 *
 * @param aside a lesser remark, such as where the rule was applied; plain text leaves it out
 * @param output what the step printed
 * @param changes the frames and locations that it made or changed
 */
public record Caption(
    String rule, String aside, List<Rename> renames, String output, List<String> changes) {
  public Caption(String rule) {
    this(rule, "", List.of(), "", List.of());
  }

  public static final int LONGEST_OUTPUT = 2_000;
  private static final int LONGEST_IN_LATEX = 40;
  private static final int MOST_RENAMES = 8;
  private static final int LONGEST_NAME = 200;

  /** The rule's name with the notes, in plain text. */
  public String text() {
    return rule + notes().stream().map(note -> ", " + note).collect(Collectors.joining());
  }

  /** What was renamed and what was printed, each if there is any. */
  public List<String> notes() {
    return notes(name -> name, words -> words, change -> change, literal -> "prints " + literal);
  }

  public List<String> htmlNotes() {
    return notes(Html::variable, words -> words, Html::stored, Html::output);
  }

  public List<String> latexNotes() {
    return notes(
        Latex::variable,
        Latex::prose,
        change -> Latex.code(Words.cut(change, LONGEST_IN_LATEX)),
        literal -> Latex.prose("prints ") + Latex.code(literal));
  }

  private List<String> notes(
      UnaryOperator<String> name,
      UnaryOperator<String> words,
      UnaryOperator<String> change,
      UnaryOperator<String> prints) {
    List<String> notes = new ArrayList<>();
    if (!renames.isEmpty()) {
      notes.add(renamings(name, words));
    }
    changes.stream().map(change).forEach(notes::add);
    if (!output.isEmpty()) {
      notes.add(prints.apply(literal(output)));
    }
    return notes;
  }

  /** Such as "rename x to x__1, y to y__1". */
  private String renamings(UnaryOperator<String> name, UnaryOperator<String> words) {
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

  /** What a program printed, as a string literal. */
  public static String literal(String output) {
    return StringLiterals.write(Words.cut(output, LONGEST_OUTPUT));
  }
}
