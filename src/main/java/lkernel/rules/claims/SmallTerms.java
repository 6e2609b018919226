package lkernel.rules.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Budget;
import lkernel.core.value.Value;
import lkernel.rules.grammar.Grammar;
import lkernel.rules.grammar.Shape;
import lkernel.rules.sheet.Sheet;

/** Lists the terms of a shape by size. Each production and each repeated item counts one. */
final class SmallTerms {
  /** Only so many of one shape and size are listed. */
  private static final int MOST = 4_000;

  private static final int ATOMS = 2;
  private final Grammar grammar;
  private final Budget budget;
  private final Map<Shape, Map<Integer, List<Value>>> known = new HashMap<>();

  SmallTerms(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
  }

  List<Value> of(Shape shape, int size) {
    if (shape instanceof Shape.Literal literal) {
      return size == 0 ? List.of(literal.value()) : List.of();
    }
    Shape key = shape instanceof Shape.Meta meta ? new Shape.Meta(meta.sort()) : shape;
    Map<Integer, List<Value>> bySize = known.computeIfAbsent(key, any -> new HashMap<>());
    List<Value> terms = bySize.get(size);
    if (terms == null) {
      terms = new ArrayList<>();
      list(key, size, terms);
      bySize.put(size, terms);
    }
    return terms;
  }

  private void list(Shape shape, int size, List<Value> into) {
    if (shape instanceof Shape.Cons cons) {
      pairs(cons.first(), cons.rest(), size, into);
    } else if (shape instanceof Shape.Repeat repeat) {
      into.addAll(of(repeat.rest(), size));
      pairs(repeat.item(), repeat, size - 1, into);
    } else if (shape instanceof Shape.Meta meta && Sheet.BUILT_IN.contains(meta.sort())) {
      into.addAll(size == 1 ? Terms.atoms(meta.sort(), grammar).subList(0, ATOMS) : List.of());
    } else if (shape instanceof Shape.Meta meta && size > 0) {
      grammar
          .productions(meta.sort())
          .forEach(
              production ->
                  into.addAll(of(production, production instanceof Shape.Meta ? size : size - 1)));
    }
  }

  private void pairs(Shape first, Shape rest, int size, List<Value> into) {
    for (int share = 0; share <= size; share++) {
      List<Value> rests = of(first, share).isEmpty() ? List.of() : of(rest, size - share);
      for (Value item : of(first, share)) {
        for (int i = 0; i < rests.size() && into.size() < MOST; i++) {
          budget.poll();
          into.add(Terms.cons(item, rests.get(i), budget));
        }
      }
    }
  }
}
