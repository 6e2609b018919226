package lkernel.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;

/** A finite map from variables to expressions, in the order in which it was written. */
public record Substitution(Map<String, Exp> bindings) {
  /**
   * The two stages of {@code E ∘ s}.
   *
   * @param renamed E after renaming, before anything is replaced
   * @param captured the names that were captured because renaming was off
   */
  public record Applied(
      Substitution substitution,
      Exp renamed,
      List<Rename> renames,
      Set<String> captured,
      Exp result) {

    /** As it should be shown now: see {@link Sharing}. */
    public Applied settled(Budget budget) {
      Map<String, Exp> bindings = new LinkedHashMap<>(substitution.bindings());
      bindings.replaceAll((name, exp) -> Sharing.settle(exp, budget));
      return new Applied(
          new Substitution(bindings), Sharing.settle(renamed, budget), renames, captured, result);
    }
  }

  public static Substitution of(List<String> variables, List<Exp> replacements) {
    Map<String, Exp> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), replacements.get(i));
    }
    return new Substitution(Collections.unmodifiableMap(bindings));
  }

  /** Renames as the policy says, then replaces every free occurrence at once. */
  public Applied applyTo(Exp exp, Renaming policy, Budget budget) {
    List<Exp> involved = new ArrayList<>(bindings.values());
    involved.add(exp);
    FreshNames fresh = new FreshNames(involved, bindings::containsKey, budget);
    Set<String> captured = new LinkedHashSet<>();
    UnaryOperator<String> keep =
        name -> {
          captured.add(name);
          return name;
        };
    Rewriter renamer =
        switch (policy) {
          case NEEDED -> new CaptureGuard(bindings, fresh::replace, budget);
          case ALWAYS -> new Renamer(fresh, budget);
          case NEVER -> new CaptureGuard(bindings, keep, budget);
        };
    Exp renamed = renamer.rewrite(exp);
    return new Applied(
        this, renamed, fresh.renames(), captured, Replacer.replace(renamed, bindings, budget));
  }

  /**
   * {@code s ∘ s'}: applies s' to the expressions of s, then adds its bindings for the variables
   * that s lacks. That keeps the law {@code E ∘ (s ∘ s') = (E ∘ s) ∘ s'}.
   */
  public Substitution compose(Substitution then, BiFunction<Substitution, Exp, Exp> apply) {
    Map<String, Exp> composed = new LinkedHashMap<>(bindings);
    composed.replaceAll((variable, exp) -> apply.apply(then, exp));
    then.bindings.forEach(composed::putIfAbsent);
    return new Substitution(Collections.unmodifiableMap(composed));
  }
}
