package lkernel.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Exp;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.syntax.TypeParser;
import lkernel.terms.FreshNames;
import lkernel.terms.Renamer;
import lkernel.types.unification.Solving;
import lkernel.types.unification.TypeNames;
import lkernel.types.unification.Unifier;

/**
 * Works through the {@link Stages} for one expression, with the course's names for its type
 * variables.
 */
final class Inference {
  private final GlobalTypes types;
  private final Set<String> taken = new HashSet<>();

  /** The named variable for each of the checker's own. */
  private final Map<Type, Type> named = new HashMap<>();

  private final Map<Type, Exp> variables = new LinkedHashMap<>();

  /** Uses of a constant or a name that have the same one type share a variable. */
  private final Map<String, Type> shared = new HashMap<>();

  private final Set<Typing> repeats = new HashSet<>();
  private int numbered;

  Inference(GlobalTypes types) {
    this.types = types;
  }

  Stages work(Exp written, long mostRows) {
    Exp exp = Renamer.renameRepeats(written, types.budget);
    types.prepare(exp);
    TypeVariables source = new TypeVariables(types, types.unifier, false);
    Typing root = source.of(exp, Map.of());
    source
        .written()
        .forEach(
            (name, unknown) -> {
              taken.add(name);
              named.put(unknown, unknown);
            });
    name(root);

    List<Equation> all = new ArrayList<>();
    root.forEach(typing -> all.addAll(repeats.contains(typing) ? List.of() : typing.equations));
    all.sort(
        Comparator.comparing(
            equation ->
                equation.reason().isOfCompound() ? Equation.Reason.FORM : equation.reason()));
    List<Solving.Sides> equations =
        all.stream()
            .map(equation -> new Solving.Sides(shown(equation.left()), shown(equation.right())))
            .toList();
    Solving solving = Solving.of(equations, mostRows, types.budget);
    if (solving.failed()) {
      return new Stages(exp, variables, equations, solving, null, null, null);
    }

    // The solution is handed to a unifier only to number the unknowns that are left, and to keep
    // the user's names.
    Unifier solution = new Unifier(types.budget);
    solving.substitution().forEach((variable, type) -> solution.unify(type, variable));
    TypeNames names = new TypeNames(solution, source.written().keySet());
    UnaryOperator<Type> solved =
        type -> ProgramCheck.printable(names.of(shown(type)), types.printer);
    Type type = solved.apply(root.type);
    return new Stages(exp, variables, equations, solving, annotated(root, solved), type, null);
  }

  private void name(Typing typing) {
    Exp exp = typing.exp;
    if (!typing.premises.isEmpty() || !(exp instanceof Exp.Leaf)) {
      give(typing.type, number(), exp);
    } else if (!named.containsKey(typing.type)) {
      nameLeaf(typing);
    }
    typing.premises.forEach(this::name);
    for (int i = 0; i < typing.declared.size(); i++) {
      if (!named.containsKey(typing.declared.get(i))) {
        give(
            typing.declared.get(i),
            unused("T" + spelt(exp.binders().get(i))),
            new Exp.VarRef(exp.binders().get(i)));
      }
    }
  }

  private void nameLeaf(Typing leaf) {
    Type own = leaf.equations.isEmpty() ? null : leaf.equations.get(0).right();
    String text = types.printer.text(leaf.exp);
    String key =
        own == null || types.unifier.isPolymorphic(own)
            ? null
            : text
                + " "
                + types.printer.text(
                    types.unifier.copy(own, variable -> variable, new HashMap<>()));
    if (key != null && shared.containsKey(key)) {
      named.put(leaf.type, shared.get(key));
      repeats.add(leaf);
      return;
    }
    Value value = leaf.exp.asValue();
    String stem =
        switch (value == null ? Type.ARROW : value.typeName()) {
          case Type.NUMBER -> "num" + text;
          case Type.STRING -> "str";
          case Type.BOOLEAN, Type.ARROW -> spelt(text);
          default -> "lit";
        };
    Type variable = give(leaf.type, unused("T" + stem), leaf.exp);
    if (key != null) {
      shared.put(key, variable);
    }
  }

  /** x__1 is written x1. */
  private static String spelt(String name) {
    return FreshNames.stem(name).equals(name)
        ? name
        : FreshNames.stem(name) + FreshNames.number(name);
  }

  private Type give(Type own, String name, Exp exp) {
    Type variable = new Type.Variable(name, false);
    named.put(own, variable);
    variables.put(variable, exp);
    return variable;
  }

  private String number() {
    while (!taken.add("T" + numbered)) {
      numbered++;
    }
    return "T" + numbered;
  }

  private String unused(String wanted) {
    String stem =
        TypeParser.isReadable(wanted) ? wanted : wanted.replaceAll("(->|[^\\p{L}\\d-])+", "_");
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "_" + number;
    }
    return name;
  }

  /**
   * The variables in the type of a primitive or a definition are numbered after the expressions'.
   */
  private Type shown(Type type) {
    return types.unifier.copy(
        type,
        variable -> named.computeIfAbsent(variable, key -> new Type.Variable(number(), false)),
        new HashMap<>());
  }

  /** An abbreviation has no place for annotations, so it gives way to its expansion. */
  private static Exp annotated(Typing typing, UnaryOperator<Type> solved) {
    if (typing.premises.isEmpty()) {
      return typing.exp;
    }
    if (typing.exp instanceof Exp.Sugar) {
      return annotated(typing.last(), solved);
    }
    Map<Integer, Type> declared = new HashMap<>();
    typing.declared.forEach(variable -> declared.put(declared.size(), solved.apply(variable)));
    Annotations annotations =
        new Annotations(
            declared, typing.exp instanceof Exp.Lambda ? solved.apply(typing.last().type) : null);
    return typing
        .exp
        .with(
            typing.exp.binders(),
            typing.premises.stream().map(premise -> annotated(premise, solved)).toList())
        .annotated(annotations);
  }
}
