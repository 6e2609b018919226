package lkernel.homework.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.core.exp.Exp;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.terms.FreshNames;
import lkernel.terms.Replacer;
import lkernel.terms.analysis.Alpha;

/**
 * An equation that a proof may use, either way round and at any place.
 *
 * @param general its names that stand for any term
 */
public record Assumption(Exp left, Exp right, Set<String> general) {
  /**
   * A name that the claim has too is one fixed value, as the n of an induction is. That does not
   * hold for a name that the equation calls, such as a continuation.
   */
  public static Assumption of(Exp left, Exp right, Exp claim, Predicate<String> isDefined) {
    Exp both = new Exp.Begin(List.of(left, right));
    return new Assumption(
        left,
        right,
        both.names().list().stream()
            .filter(
                name ->
                    !isDefined.test(name) && (!claim.names().contains(name) || calls(both, name)))
            .collect(Collectors.toSet()));
  }

  private static boolean calls(Exp exp, String name) {
    return name.equals(Exp.nameOf(exp.operator()))
        || exp.children().stream().anyMatch(child -> calls(child, name));
  }

  boolean equates(Exp a, Exp b, TransitionSystem system) {
    system.budget().poll();
    return isInstance(a, b, system)
        || isInstance(b, a, system)
        || partwise(a, b, system, (x, y) -> system.same(x, y) || equates(x, y, system));
  }

  private boolean isInstance(Exp a, Exp b, TransitionSystem system) {
    Map<String, Exp> terms = new HashMap<>();
    return matches(left, a, terms, system) && matches(right, b, terms, system);
  }

  private boolean matches(Exp pattern, Exp term, Map<String, Exp> terms, TransitionSystem system) {
    String name = Exp.nameOf(pattern);
    if (name != null && general.contains(name)) {
      return system.same(terms.computeIfAbsent(name, key -> term), term);
    }
    return pattern.names().containsAny(general)
        ? partwise(pattern, term, system, (x, y) -> matches(x, y, terms, system))
        : system.same(pattern, term);
  }

  /**
   * Whether two forms are alike, and their parts pass a test once their bound variables have the
   * same new names.
   */
  private static boolean partwise(
      Exp a, Exp b, TransitionSystem system, BiPredicate<Exp, Exp> test) {
    if (a.children().isEmpty() || !Alpha.sameForm(a, b)) {
      return false;
    }
    List<String> names =
        IntStream.range(0, a.binders().size())
            .mapToObj(i -> FreshNames.notFreeIn(" " + i, List.of(a, b)))
            .toList();
    List<Exp> first = (names.isEmpty() ? a : Replacer.rebind(a, names, system.budget())).children();
    List<Exp> second =
        (names.isEmpty() ? b : Replacer.rebind(b, names, system.budget())).children();
    return IntStream.range(0, first.size()).allMatch(i -> test.test(first.get(i), second.get(i)));
  }
}
