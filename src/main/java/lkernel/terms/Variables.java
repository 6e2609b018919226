package lkernel.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import lkernel.core.Exp;
import lkernel.core.budget.Budget;
import org.jspecify.annotations.Nullable;

/** Tells the free occurrences of variables from the bound ones. */
public final class Variables {
  /** Where an occurrence is declared: so many binding forms out, at this position. */
  public record Address(int depth, int position) {}

  private record Declaration(int level, int position, @Nullable Declaration hidden) {}

  private final BiFunction<Exp.VarRef, @Nullable Address, Exp> replacement;
  private final Budget budget;
  private final Map<String, Declaration> declared = new HashMap<>();

  private Variables(BiFunction<Exp.VarRef, @Nullable Address, Exp> replacement, Budget budget) {
    this.replacement = replacement;
    this.budget = budget;
  }

  /**
   * The free variables in alphabetical order. Primitives are constants, so they are not among them.
   */
  public static List<String> free(Exp exp, Budget budget) {
    Set<String> free = new TreeSet<>();
    addressed(
        exp,
        (variable, address) -> {
          if (address == null) {
            free.add(variable.name());
          }
          return variable;
        },
        budget);
    return List.copyOf(free);
  }

  /** Replaces each variable, given its lexical address, or null if it is free. */
  public static Exp addressed(
      Exp exp, BiFunction<Exp.VarRef, @Nullable Address, Exp> replacement, Budget budget) {
    return new Variables(replacement, budget).visit(exp, 0);
  }

  private Exp visit(Exp exp, int level) {
    budget.poll();
    if (exp instanceof Exp.VarRef variable) {
      Declaration declaration = declared.get(variable.name());
      return replacement.apply(
          variable,
          declaration == null
              ? null
              : new Address(level - declaration.level(), declaration.position()));
    }

    List<Exp> children = new ArrayList<>(exp.children());
    int entered = 0;
    for (int i = 0; i < children.size(); i++) {
      int inner = level + exp.scopesOver(i);
      for (int position = 0; entered < exp.bindersOver(i); entered++, position++) {
        String name = exp.binders().get(entered);
        declared.put(name, new Declaration(inner, position, declared.get(name)));
      }
      children.set(i, visit(children.get(i), inner));
    }
    exp.binders()
        .forEach(
            name -> declared.computeIfPresent(name, (key, declaration) -> declaration.hidden()));
    return exp.with(exp.binders(), children);
  }
}
