package lkernel.repl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signs that Tab makes of a LaTeX name, as in IPython. */
final class LatexNames {
  private static final Pattern NAME = Pattern.compile("\\\\[A-Za-z]+$");
  private static final int LONGEST_NAME = 24;
  private static final Map<String, String> BY_NAME =
      Stream.of(
              "λlambda →to →rightarrow ↠twoheadrightarrow ∘circ ⇓Downarrow ⊢vdash ≡equiv αalpha βbeta ηeta ωomega ΩOmega ΘTheta ΓGamma ↦mapsto □Box □square ⟨langle ⟩rangle σsigma ρrho τtau ∅emptyset ≠neq ∈in"
                  .split(" ", -1))
          .collect(
              Collectors.toMap(entry -> "\\" + entry.substring(1), entry -> entry.substring(0, 1)));

  private LatexNames() {}

  /**
   * The sign for the name before the cursor, or else the names that it starts. Empty if there is
   * none.
   */
  static Optional<Assistant.Completion> complete(String code, int cursor) {
    Matcher typed = NAME.matcher(code).region(Math.max(0, cursor - LONGEST_NAME), cursor);
    if (!typed.find() || typed.end() != cursor) {
      return Optional.empty();
    }
    String sign = BY_NAME.get(typed.group());
    List<String> matches =
        sign != null
            ? List.of(sign)
            : BY_NAME.keySet().stream()
                .filter(name -> name.startsWith(typed.group()))
                .sorted()
                .toList();
    return matches.isEmpty()
        ? Optional.empty()
        : Optional.of(new Assistant.Completion(matches, typed.start(), cursor));
  }
}
