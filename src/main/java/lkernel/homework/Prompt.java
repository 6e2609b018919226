package lkernel.homework;

import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.semantics.Context;
import lkernel.syntax.Printer;
import lkernel.view.listing.Lines;
import lkernel.view.markup.Html;
import lkernel.view.markup.View;

/**
 * A question in words.
 *
 * @param subject the code that it is about
 * @param notation how an answer is written, with an example that has nothing to do with the subject
 * @param skeleton the start of an answer
 */
public record Prompt(String task, String subject, String notation, String skeleton) {
  public Prompt(String task, String subject, String notation) {
    this(task, subject, notation, "");
  }

  /**
   * The settings that decide how an expression is evaluated, as a phrase such as " in normal
   * order".
   */
  public static String manner(Host host) {
    return host.language()
        .capability(SubstitutionLanguage.class)
        .map(
            language -> {
              Context context = language.contexts(host).forView();
              return " in "
                  + context.order().label()
                  + " order"
                  + (context.model().dynamic() ? ", with dynamic scope" : "")
                  + (context.calculus().normalises() ? ", to normal form" : "");
            })
        .orElse("");
  }

  /** {@code given} is code that the student has not seen, or else empty. */
  public View view(String heading, String given, Printer printer) {
    Lines lines = new Lines(printer).strong(heading).endLine();
    Words.wrapped(task, Html.WIDTH).forEach(line -> lines.words(line).endLine());
    for (String code : List.of(given, subject)) {
      code.lines().forEach(line -> lines.words("    " + line).endLine());
    }
    return lines
        .aside(
            notation
                .lines()
                .flatMap(line -> Words.wrapped(line, Html.WIDTH).stream())
                .collect(Collectors.joining("\n")))
        .view();
  }
}
