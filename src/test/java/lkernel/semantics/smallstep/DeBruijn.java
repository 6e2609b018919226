package lkernel.semantics.smallstep;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;

/**
 * A reducer that needs no names, and so no renaming. A node with a label other than 0 is a copy of
 * an operand in need order: a step inside one copy is taken inside them all.
 *
 * @param kind a bound variable's index is its text, and a free variable's name is
 */
record DeBruijn(Kind kind, String text, List<DeBruijn> parts, Set<Integer> labels) {
  enum Kind {
    BOUND,
    FREE,
    LAMBDA,
    APPLICATION
  }

  static DeBruijn of(Exp whole, List<String> binders) {
    Exp exp = Exp.unshared(whole);
    if (exp instanceof Exp.VarRef variable) {
      int index = binders.indexOf(variable.name());
      return index < 0
          ? new DeBruijn(Kind.FREE, variable.name(), List.of(), Set.of())
          : bound(index, Set.of());
    }
    List<String> inner = Stream.concat(exp.binders().stream(), binders.stream()).toList();
    return new DeBruijn(
        exp instanceof Exp.Lambda ? Kind.LAMBDA : Kind.APPLICATION,
        "",
        exp.children().stream().map(child -> of(child, inner)).toList(),
        Set.of());
  }

  private static DeBruijn bound(int index, Set<Integer> labels) {
    return new DeBruijn(Kind.BOUND, Integer.toString(index), List.of(), labels);
  }

  @Override
  public String toString() {
    return parts.isEmpty() ? text : (kind == Kind.LAMBDA ? "λ" : "") + parts;
  }

  /** The path to the next redex, or null. */
  List<Integer> redex(Order order, boolean full) {
    boolean isRedex = kind == Kind.APPLICATION && parts.get(0).kind == Kind.LAMBDA;
    if (isRedex && (order != Order.APPLICATIVE || (!full && parts.get(1).kind == Kind.LAMBDA))) {
      return List.of();
    }
    for (int i = 0; i < parts.size(); i++) {
      boolean allowed = full || (kind == Kind.APPLICATION && (i == 0 || isRedex));
      List<Integer> inside = allowed ? parts.get(i).redex(order, full) : null;
      if (inside != null) {
        return Stream.concat(Stream.of(i), inside.stream()).toList();
      }
    }
    return isRedex && full ? List.of() : null;
  }

  /** Contracts the redex; {@code label} is for its operand, and is 0 unless operands are shared. */
  DeBruijn step(List<Integer> path, int label) {
    DeBruijn node = this;
    Set<Integer> shared = Set.of();
    List<Integer> within = path;
    for (int depth = 0; depth <= path.size(); depth++) {
      if (!node.labels.isEmpty()) {
        shared = Set.of(Collections.min(node.labels));
        within = path.subList(depth, path.size());
      }
      node = depth < path.size() ? node.parts.get(path.get(depth)) : node;
    }
    return shared.isEmpty() ? contract(path, label) : inCopies(shared, within, label);
  }

  private DeBruijn inCopies(Set<Integer> shared, List<Integer> path, int label) {
    return labels.containsAll(shared)
        ? contract(path, label)
        : map(i -> parts.get(i).inCopies(shared, path, label));
  }

  private DeBruijn contract(List<Integer> path, int label) {
    if (!path.isEmpty()) {
      return map(
          i ->
              i == path.get(0)
                  ? parts.get(i).contract(path.subList(1, path.size()), label)
                  : parts.get(i));
    }
    DeBruijn operand =
        parts.get(1).labels.isEmpty() && label != 0
            ? parts.get(1).labelled(Set.of(label))
            : parts.get(1);
    return parts.get(0).parts.get(0).substitute(0, operand).labelled(labels);
  }

  /** Sharing ends where an operand has become a λ or a variable. */
  private DeBruijn labelled(Set<Integer> more) {
    Set<Integer> all = new HashSet<>(labels);
    all.addAll(more);
    return new DeBruijn(kind, text, parts, kind == Kind.APPLICATION ? all : Set.of());
  }

  private DeBruijn substitute(int index, DeBruijn operand) {
    if (kind != Kind.BOUND) {
      return map(i -> parts.get(i).substitute(kind == Kind.LAMBDA ? index + 1 : index, operand));
    }
    int own = Integer.parseInt(text);
    return own == index ? operand.shift(index, 0) : bound(own > index ? own - 1 : own, labels);
  }

  private DeBruijn shift(int by, int from) {
    if (kind != Kind.BOUND) {
      return map(i -> parts.get(i).shift(by, kind == Kind.LAMBDA ? from + 1 : from));
    }
    return Integer.parseInt(text) >= from ? bound(Integer.parseInt(text) + by, labels) : this;
  }

  private DeBruijn map(IntFunction<DeBruijn> part) {
    return new DeBruijn(
        kind, text, IntStream.range(0, parts.size()).mapToObj(part).toList(), labels);
  }
}
