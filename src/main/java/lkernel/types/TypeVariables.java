package lkernel.types;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lkernel.core.chain.Shadowing;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.text.Span;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.types.unification.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * The course's second stage: gives every subexpression a type variable, and then asks the rules for
 * its equations.
 */
final class TypeVariables {
  private final OuterTypes outerTypes;
  private final Unifier unifier;
  private final Shadowing<Type> inScope = new Shadowing<>();

  /** What each variable of an annotation stands for. */
  private final Map<Type, Type> unknowns = new LinkedHashMap<>();

  /**
   * Substitution copies lambdas, so in a closure an annotation's variable holds only within the
   * form that has it.
   */
  private final boolean isClosure;

  TypeVariables(OuterTypes outerTypes, Unifier unifier, boolean isClosure) {
    this.outerTypes = outerTypes;
    this.unifier = unifier;
    this.isClosure = isClosure;
  }

  /** The user's variables so far, by their names. */
  Map<String, Type> written() {
    Map<String, Type> written = new LinkedHashMap<>();
    unknowns.forEach((variable, unknown) -> written.putIfAbsent(variable.name(), unknown));
    return written;
  }

  /** Lets a variable of annotations stand for a given type. */
  void fix(String name, Type type) {
    unknowns.put(new Type.Variable(name, true), type);
  }

  Type annotation(Type written) {
    return written.replacing(
        variable -> {
          if (!unknowns.containsKey(variable)) {
            unknowns.put(
                variable,
                isClosure
                    ? Type.Variable.fresh()
                    : written()
                        .getOrDefault(variable.name(), new Type.Variable(variable.name(), true)));
          }
          return requireNonNull(unknowns.get(variable));
        });
  }

  Typing of(Exp exp, Map<String, Type> assumed) {
    Typing.Assumption assumptions = null;
    for (Map.Entry<String, Type> each : assumed.entrySet()) {
      assumptions = declare(each.getKey(), each.getValue(), assumptions);
    }
    return visit(exp, assumptions, OuterTypes.NO_CALL, null);
  }

  private Typing.Assumption declare(String name, Type type, Typing.@Nullable Assumption outer) {
    inScope.bind(name, type);
    return new Typing.Assumption(name, type, outer);
  }

  private Typing visit(
      Exp exp, Typing.@Nullable Assumption outer, int operands, @Nullable Span around) {
    unifier.allowWork();
    Type local = local(exp);
    Span own = exp.span();
    Typing typing =
        new Typing(
            exp, local != null ? local : Type.Variable.fresh(), outer, own != null ? own : around);
    if (local != null) {
      typing.rule = "variable";
      return typing;
    }
    Set<Type> outerUnknowns =
        isClosure && !exp.annotations().isEmpty() ? Set.copyOf(unknowns.keySet()) : null;
    Annotations annotations = annotations(exp.annotations());
    if (exp instanceof Exp.Assign assignment
        && assignment.target() instanceof Exp.Name name
        && local(name) == null) {
      outerTypes.assigned(name.name());
    }
    if (exp.thunk() == null) {
      visitChildren(typing);
    }
    typing.equations = exp.accept(new TypingRules(typing, annotations, operands, outerTypes));
    if (outerUnknowns != null) {
      unknowns.keySet().retainAll(outerUnknowns);
    }
    return typing;
  }

  private void visitChildren(Typing typing) {
    Exp exp = typing.exp;
    List<Exp> children = exp.children();
    Typing.Assumption assumptions = typing.assumptions;
    for (int i = 0; i < children.size(); i++) {
      while (typing.declared.size() < exp.bindersOver(i)) {
        Type variable = Type.Variable.fresh();
        assumptions = declare(exp.binders().get(typing.declared.size()), variable, assumptions);
        typing.declared.add(variable);
      }
      typing.premises.add(
          visit(
              children.get(i),
              assumptions,
              exp.position(i).part() == Position.Part.OPERATOR
                  ? children.size() - 1
                  : OuterTypes.NO_CALL,
              typing.span));
    }
    exp.binders().forEach(inScope::unbind);
  }

  private Annotations annotations(Annotations written) {
    Map<Integer, Type> variables = new TreeMap<>(written.variables());
    variables.replaceAll((position, type) -> annotation(type));
    return written.isEmpty()
        ? written
        : new Annotations(
            variables, written.result() == null ? null : annotation(written.result()));
  }

  private @Nullable Type local(Exp exp) {
    return exp instanceof Exp.VarRef variable ? inScope.get(variable.name()) : null;
  }
}
