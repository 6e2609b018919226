package lkernel.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lkernel.core.error.Failure;
import lkernel.magics.exercises.Posed;
import lkernel.repl.Session;
import lkernel.repl.SourceFiles;

/**
 * All that is taken from a student's notebook.
 *
 * @param answers the last {@code %%answer} cell of each name
 * @param notes what a person should know of it
 */
public record Submission(String student, Map<String, String> answers, List<String> notes) {
  private static final int MOST_ANSWERS = 1_000;

  public static Submission of(String student, String json) {
    Map<String, String> answers = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    try {
      for (SourceFiles.Code code : SourceFiles.codeCells("The file", json, true)) {
        String cell = code.source().text();
        Heading heading = Heading.of(cell).orElse(null);
        if (heading != null && heading.isAnswer() && answers.size() < MOST_ANSWERS) {
          String answer = heading.alone(cell);
          // Enough is kept to show that it is too long.
          answers.put(
              heading.key(),
              answer.substring(
                  0, Math.min(answer.length(), heading.end() + Posed.LONGEST_ANSWER + 2)));
        } else if (heading == null && cell.toLowerCase(Locale.ROOT).contains("%answer")) {
          notes.add(
              "Code "
                  + code.source().name().replace("The file, ", "")
                  + " was not marked: it has %answer, but does not start with %%answer.");
        }
      }
    } catch (Failure failure) {
      return unreadable(student, words(failure));
    }
    if (answers.isEmpty()) {
      notes.add("It has no %%answer cell.");
    }
    return new Submission(student, answers, notes.stream().limit(5).toList());
  }

  public static Submission unreadable(String student, String note) {
    return new Submission(student, Map.of(), List.of(note));
  }

  static String words(Failure failure) {
    return new Session("").report(failure).message();
  }
}
