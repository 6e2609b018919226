package lkernel.semantics;

import java.util.List;

/**
 * Something that a step did besides giving a term, such as {@code n__1 = 0}.
 *
 * @param template has {@code {}} for each subject
 * @param subjects terms, values and plain words
 */
public record Note(String template, List<Object> subjects) {
  public static Note of(String template, Object... subjects) {
    return new Note(template, List.of(subjects));
  }
}
