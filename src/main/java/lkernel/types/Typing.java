package lkernel.types;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import lkernel.core.program.Derivation;
import lkernel.core.text.Span;
import lkernel.core.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its type variable, and those of its subexpressions. Once the equations are
 * solved, it is a derivation.
 */
public final class Typing implements Derivation<Typing> {
  /** A variable in scope, and those that were declared before it. */
  public record Assumption(String name, Type type, @Nullable Assumption outer) {}

  /** How far solving has got with it. */
  public enum Progress {
    WAITING,
    STARTED,
    FAILED,
    PROVED
  }

  final Exp exp;
  final Type type;
  final @Nullable Assumption assumptions;

  /** Where it is in the source, or else where the nearest form around it is. */
  final @Nullable Span span;

  final List<Type> declared = new ArrayList<>();
  final List<Typing> premises = new ArrayList<>();
  List<Equation> equations = List.of();
  String rule = "";
  Progress progress = Progress.WAITING;

  Typing(Exp exp, Type type, @Nullable Assumption assumptions, @Nullable Span span) {
    this.exp = exp;
    this.type = type;
    this.assumptions = assumptions;
    this.span = span;
  }

  public Exp exp() {
    return exp;
  }

  public Type type() {
    return type;
  }

  /** The variables in scope, outermost first, without those that are hidden. */
  public Map<String, Type> assumptions() {
    Deque<Assumption> inOrder = new ArrayDeque<>();
    Set<String> met = new HashSet<>();
    for (Assumption each = assumptions; each != null; each = each.outer()) {
      if (met.add(each.name())) {
        inOrder.push(each);
      }
    }
    Map<String, Type> types = new LinkedHashMap<>();
    inOrder.forEach(each -> types.put(each.name(), each.type()));
    return types;
  }

  /** The premises that solving has reached. */
  @Override
  public List<Typing> premises() {
    return premises.stream().filter(premise -> premise.progress != Progress.WAITING).toList();
  }

  @Override
  public String ruleName() {
    return rule;
  }

  public Progress progress() {
    return progress;
  }

  Typing last() {
    return premises.get(premises.size() - 1);
  }

  /** This one and all inside it, from the outside in and from left to right. */
  void forEach(Consumer<Typing> action) {
    action.accept(this);
    premises.forEach(premise -> premise.forEach(action));
  }
}
