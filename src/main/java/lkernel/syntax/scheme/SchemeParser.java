package lkernel.syntax.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.Exp;
import lkernel.core.Level;
import lkernel.core.Primitive;
import lkernel.core.Reach;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.error.Abort;
import lkernel.core.error.Failure;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.terms.BoundNames;
import org.jspecify.annotations.Nullable;

/** Takes S-expressions as expressions of one level. */
final class SchemeParser {

  private static final Map<Keyword, String> INSTEAD =
      Map.of(
          Keyword.SET,
          "Or define the name again, or pass the new value as an argument.",
          Keyword.LETREC,
          "Or define the recursive procedure at the top level.");

  private final Scope scope;
  private final Budget budget;
  private final BoundNames bound = new BoundNames();
  private final Map<String, Exp> primOps = new HashMap<>();

  SchemeParser(Scope scope, Budget budget) {
    this.scope = scope;
    this.budget = budget;
  }

  Exp expression(Datum datum) {
    budget.poll();
    if (datum instanceof Datum.Group group) {
      Keyword keyword = keyword(group.head());
      Exp form =
          keyword == null ? application(undotted(group)) : specialForm(keyword, undotted(group));
      // Gathering the names of deeply nested forms is work on the way out too.
      budget.poll();
      return form;
    }
    Value value = datum.quoted();
    if (value instanceof Value.Symbol symbol) {
      return reference(symbol.name(), datum);
    }
    if (value instanceof Value.Str) {
      require(Level.L3, datum, "A string");
    }
    return new Exp.Lit(value);
  }

  private @Nullable Keyword keyword(@Nullable String name) {
    Keyword keyword = Keyword.spelt(name);
    return keyword == null || (!keyword.isReserved() && isVariable(keyword.spelling()))
        ? null
        : keyword;
  }

  private boolean isVariable(String name) {
    return bound.contains(name) || scope.defined().test(name);
  }

  private List<Exp> expressions(List<Datum> data) {
    List<Exp> exps = new ArrayList<>();
    for (Datum datum : data) {
      exps.add(expression(datum));
    }
    return exps;
  }

  private Exp reference(String name, Datum datum) {
    Keyword keyword = keyword(name);
    if (keyword != null && (keyword.isReserved() || scope.level().includes(keyword.level()))) {
      throw datum
          .error("{} is a keyword, so it has no value of its own.", name)
          .hint("Write " + keyword.usage() + ".")
          .abort();
    }
    if (name.startsWith(Vocabulary.BUILTIN_PREFIX)) {
      return builtin(name.substring(Vocabulary.BUILTIN_PREFIX.length()), datum);
    }
    Level level = scope.vocabulary().levelOf(name);
    if (level == null || !scope.level().includes(level) || bound.contains(name)) {
      return new Exp.VarRef(name, Reach.DEFINITIONS, datum.span());
    }
    Primitive primitive = scope.vocabulary().primitive(name);
    return primitive == null || scope.defined().test(name)
        ? new Exp.VarRef(name, Reach.DEFINITIONS_THEN_BUILTINS, datum.span())
        : primOps.computeIfAbsent(
            name,
            key ->
                new Exp.PrimOp(
                    primitive, !scope.vocabulary().isSettledWhenRead(name), primitive.names()));
  }

  private Exp builtin(String name, Datum datum) {
    Level level = scope.vocabulary().levelOf(name);
    if (level == null || bound.contains(name)) {
      throw datum.error("#%{} is not a built-in name that can be reached here.", name).abort();
    }
    require(level, datum, name);
    Primitive primitive = scope.vocabulary().primitive(name);
    return primitive == null
        ? new Exp.VarRef(name, Reach.BUILTINS, null)
        : new Exp.PrimOp(primitive);
  }

  private Exp application(Datum.Group form) {
    if (form.items().isEmpty()) {
      throw form.error("() applies nothing to nothing.")
          .hint("The empty list is written '().")
          .abort();
    }
    if ("letrec*".equals(form.head()) && !isVariable("letrec*")) {
      throw unsupported(
          form.items().get(0),
          "letrec*",
          "The letrec of L4 evaluates from left to right, so it does the same.");
    }
    return new Exp.App(expressions(form.items()), form.span());
  }

  private Exp specialForm(Keyword keyword, Datum.Group form) {
    if (!scope.level().includes(keyword.level())) {
      Failure lacking = lacking(keyword.level(), form.items().get(0), keyword.spelling());
      throw (INSTEAD.containsKey(keyword) ? lacking.hint(INSTEAD.get(keyword)) : lacking).abort();
    }
    int operands = form.items().size() - 1;
    return switch (keyword) {
      case DEFINE ->
          throw unsupported(
              form.items().get(0),
              "An inner define",
              "Use let, or move the definition to the top level. If it is meant to be there, a ) is"
                  + " missing before it.");
      case ELSE -> throw form.error("else can only start the last clause of a cond.").abort();
      case IF -> {
        expect(operands == 3, form, keyword, "a test and two branches");
        List<Exp> parts = expressions(form.from(1));
        yield new Exp.If(parts.get(0), parts.get(1), parts.get(2));
      }
      case LAMBDA -> {
        expect(operands > 0, form, keyword, "parameters and a body");
        yield procedure(form, form.items().get(1), null);
      }
      case COND -> cond(form);
      case QUOTE -> {
        expect(operands == 1, form, keyword, "one datum");
        yield new Exp.Lit(form.items().get(1).quoted());
      }
      case LET, LET_STAR, LETREC -> let(keyword, form);
      case SET -> {
        expect(operands == 2, form, keyword, "a variable and one expression");
        yield assignment(form.items().get(1), form.items().get(2));
      }
      case BEGIN -> {
        expect(operands > 0, form, keyword, "at least one expression");
        yield new Exp.Begin(expressions(form.from(1)));
      }
    };
  }

  /** A lambda, or a define's shorthand for one: in both, the body starts at the third item. */
  Exp procedure(Datum.Group form, Datum parameters, @Nullable String label) {
    if (!(parameters instanceof Datum.Group list) || list.tail() != null) {
      throw unsupported(
          parameters,
          "A variadic lambda",
          "Put a fixed number of parameters in parentheses, as in (lambda (x y) …). One of them can"
              + " be a list.");
    }
    if (form.items().size() < 3) {
      throw form.error("This procedure has no body.")
          .hint("Write " + Keyword.LAMBDA.usage() + ".")
          .abort();
    }
    List<String> names = distinctVariables(list.items());
    names.forEach(bound::bind);
    Exp lambda = new Exp.Lambda(names, expressions(form.from(2)), label);
    names.forEach(bound::unbind);
    return lambda;
  }

  private Exp assignment(Datum target, Datum value) {
    String name = variable(target);
    if (!bound.contains(name)) {
      scope.assigns().accept(name);
    }
    return new Exp.Assign(
        new Exp.VarRef(name, Reach.DEFINITIONS, target.span()), expression(value));
  }

  /** A lambda that is given a name is called by that name in error messages. */
  static Exp labelled(Exp exp, String name) {
    return exp instanceof Exp.Lambda lambda
        ? new Exp.Lambda(lambda.binders(), lambda.children(), name)
        : exp;
  }

  private Exp cond(Datum.Group form) {
    List<Exp.Clause> clauses = new ArrayList<>();
    for (Datum datum : form.from(1)) {
      if (!(datum instanceof Datum.Group clause) || clause.items().isEmpty()) {
        throw malformed(datum, Keyword.COND, "clauses in parentheses, each starting with a test");
      }
      boolean isElse = Keyword.spelt(clause.head()) == Keyword.ELSE;
      if (isElse) {
        expect(
            clauses.size() == form.items().size() - 2,
            clause,
            Keyword.COND,
            "its else clause last");
        expect(clause.items().size() > 1, clause, Keyword.COND, "an expression after else");
      }
      Exp test = isElse ? null : expression(clause.items().get(0));
      clauses.add(new Exp.Clause(test, expressions(undotted(clause).from(1))));
    }
    return Exp.Cond.of(clauses);
  }

  private Exp let(Keyword keyword, Datum.Group form) {
    List<Datum> items = form.items();
    if (isNamedLet(items)) {
      throw unsupported(
          items.get(1),
          "A named let",
          "Define the loop as a procedure at the top level, and call it.");
    }
    if (items.size() < 3 || !(items.get(1) instanceof Datum.Group bindings)) {
      throw malformed(form, keyword, "a list of bindings and a body");
    }
    List<Datum> declared = new ArrayList<>();
    List<Datum> inits = new ArrayList<>();
    for (Datum datum : undotted(bindings).items()) {
      if (!(datum instanceof Datum.Group binding) || undotted(binding).items().size() != 2) {
        throw malformed(
            datum, keyword, "each binding as a name and one expression, in parentheses of its own");
      }
      declared.add(binding.items().get(0));
      inits.add(binding.items().get(1));
    }
    List<String> names =
        keyword == Keyword.LET_STAR
            ? declared.stream().map(SchemeParser::variable).toList()
            : distinctVariables(declared);
    List<Exp> children = new ArrayList<>();
    int inScope = 0;
    for (int i = 0; i <= names.size(); i++) {
      int visible =
          keyword == Keyword.LETREC || i == names.size()
              ? names.size()
              : keyword == Keyword.LET_STAR ? i : 0;
      names.subList(inScope, visible).forEach(bound::bind);
      inScope = visible;
      children.addAll(expressions(i < names.size() ? inits.subList(i, i + 1) : form.from(2)));
    }
    names.forEach(bound::unbind);
    if (keyword != Keyword.LETREC) {
      return new Exp.Let(keyword == Keyword.LET_STAR, names, children);
    }
    for (int i = 0; i < names.size(); i++) {
      children.set(i, labelled(children.get(i), names.get(i)));
    }
    return new Exp.Letrec(names, children);
  }

  private static boolean isNamedLet(List<Datum> items) {
    return items.size() > 2 && items.get(1).name() != null && items.get(2) instanceof Datum.Group;
  }

  private static List<String> distinctVariables(List<Datum> data) {
    Set<String> names = new LinkedHashSet<>();
    for (Datum datum : data) {
      if (!names.add(variable(datum))) {
        throw datum.error("{} is declared twice.", variable(datum)).abort();
      }
    }
    return List.copyOf(names);
  }

  static String variable(Datum datum) {
    String name = datum.name();
    if (name == null || name.startsWith(Vocabulary.BUILTIN_PREFIX)) {
      throw datum.error("A variable's name is expected here.").abort();
    }
    Keyword keyword = Keyword.spelt(name);
    if (keyword != null && keyword.isReserved()) {
      throw datum.error("{} is a keyword, so it cannot name a variable.", name).abort();
    }
    return name;
  }

  static Datum.Group undotted(Datum.Group group) {
    if (group.tail() != null) {
      throw group
          .error("A dotted pair is data, so it needs a quote.")
          .hint("Write '(1 . 2) or (cons 1 2).")
          .abort();
    }
    return group;
  }

  void require(Level level, Datum datum, String what) {
    if (!scope.level().includes(level)) {
      throw lacking(level, datum, what).abort();
    }
  }

  private Failure lacking(Level level, Datum datum, String what) {
    return datum
        .error("{} is not part of {}: it comes with {}.", what, scope.level(), level)
        .hint("Use %lang " + level + ", or wrap the code in (" + level + " …).");
  }

  private static void expect(boolean wellFormed, Datum datum, Keyword keyword, String parts) {
    if (!wellFormed) {
      throw malformed(datum, keyword, parts);
    }
  }

  static Abort malformed(Datum datum, Keyword keyword, String parts) {
    return datum
        .error("{} needs {}.", keyword.spelling(), parts)
        .hint("Write " + keyword.usage() + ".")
        .abort();
  }

  private Abort unsupported(Datum datum, String what, String instead) {
    return datum
        .error("{} is not part of {}.", what, scope.level() == Level.L4 ? "L4" : "L1, L2 or L3")
        .hint(instead)
        .abort();
  }
}
