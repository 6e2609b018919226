package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.data.HashWord;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Namespace;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.macro.Locals;
import lkernel.syntax.scheme.macro.Macro;
import lkernel.syntax.scheme.macro.Work;

/** Takes S-expressions as expressions of one level. */
final class SchemeParser {
  /** What to write in place of a form, at a level that lacks it. */
  private static final Map<SpecialForm, String> INSTEAD =
      Map.of(
          Keyword.SET, "Or define the name again, or pass the new value as an argument.",
          Keyword.LETREC, "Or define the recursive procedure at the top level.",
          Abbreviation.LETREC_STAR,
              "The letrec of L4 evaluates from left to right, so it does the same.",
          Abbreviation.NAMED_LET, "Define the loop as a procedure at the top level, and call it.");

  private static final int MOST_RENAMES_SHOWN = 8;

  private final Scope scope;
  private final Budget budget;

  private final Templates templates = new Templates();
  private final Resolver resolver;
  private final AnnotationParser annotations;
  private final Work work;

  SchemeParser(Scope scope, Cursor text) {
    this.scope = scope;
    this.budget = text.budget();
    this.resolver = new Resolver(scope, text);
    this.annotations = new AnnotationParser(scope, budget);
    this.work = new Work(budget);
  }

  BindingParser binders() {
    return new BindingParser(this, templates, annotations);
  }

  Namespace namespace() {
    return scope.namespace();
  }

  Locals locals() {
    return resolver.locals();
  }

  Definitions definitions() {
    return new Definitions(resolver::macro, resolver::isKeyword, resolver::dialect, work);
  }

  /** A whole expression, once all of it has been read. */
  Exp finished(Exp exp) {
    return resolver.finished(exp);
  }

  boolean isScheme() {
    return scope.level() == Level.SCHEME;
  }

  /** Reads something in the scope of some variables. */
  <T> T within(List<Locals.Binding> variables, Supplier<T> read) {
    return locals()
        .inScope(
            () -> {
              variables.forEach(locals()::bind);
              return read.get();
            });
  }

  Exp expression(Datum datum) {
    budget.poll();
    if (work.isExpanding()) {
      work.spend(1, datum);
    }
    Exp exp = datum instanceof Datum.Group group ? form(group) : atom(datum);
    // Gathering the names of deeply nested forms is work on the way out too.
    budget.poll();
    return templates.note(datum, exp);
  }

  List<Exp> expressions(List<Datum> data) {
    List<Exp> exps = new ArrayList<>();
    for (Datum datum : data) {
      exps.add(expression(datum));
    }
    return exps;
  }

  private Exp atom(Datum datum) {
    Value value = datum.quoted();
    if (value instanceof HashWord word) {
      throw datum.error(
          "{} is not supported here: this kernel has no keyword parameters.", word.spelling());
    }
    if (value instanceof Value.Symbol symbol) {
      return resolver.reference(symbol.name(), datum, Resolver.NO_CALL);
    }
    if (value instanceof Value.Str) {
      require(Level.L3, datum, "A string");
    }
    return new Exp.Lit(value, datum.span());
  }

  private Exp form(Datum.Group form) {
    if (form.items().isEmpty()) {
      throw form.error("() applies nothing to nothing.").hint("The empty list is written '().");
    }
    Datum head = form.items().get(0);
    Macro macro = resolver.macro(head);
    if (macro != null) {
      return use(macro, form);
    }
    undotted(form);
    if (!resolver.isKeyword(head)) {
      return application(form, head, Optional.empty());
    }
    Keyword keyword = Keyword.spelt(head.name());
    Abbreviation abbreviation = Abbreviation.of(form);
    if (abbreviation != null) {
      if (isScheme()) {
        return templates.sugar(
            abbreviation.spelling(), form, false, () -> abbreviation.expand(form, this), List::of);
      }
      if (INSTEAD.containsKey(abbreviation)) {
        requireScheme(
            head,
            abbreviation == Abbreviation.NAMED_LET ? "A named let" : abbreviation.spelling(),
            INSTEAD.get(abbreviation));
      }
    }
    if (keyword != null) {
      return specialForm(keyword, form);
    }
    return application(
        form,
        head,
        Unsupported.form(requireNonNull(head.name()), scope.level())
            .map(failure -> failure.at(head.span())));
  }

  /** The helpers of a built-in macro are expanded with it, in one step. */
  private Exp use(Macro macro, Datum.Group form) {
    Datum head = form.items().get(0);
    boolean isBuiltIn = macro.namespace() == null;
    if (isBuiltIn && macro.name().matches("let(rec)?-syntax")) {
      return binders().letSyntax(form, macro.name().equals("letrec-syntax"));
    }
    Result<Datum> expansion =
        Result.attemptReading(() -> macro.expand(form, resolver.dialect(), work));
    if (isBuiltIn
        && (expansion.failure() != null || macro.mayDefine())
        && !resolver.isSealed(head)) {
      Failure misplaced =
          form.error(
              "{} stands in a body or at the top level, but an expression is needed here.",
              macro.name());
      return application(
          form,
          head,
          Optional.of(macro.mayDefine() ? misplaced : requireNonNull(expansion.failure())));
    }
    Supplier<Exp> read = () -> work.inside(form, () -> expression(expansion.orThrow()));
    if (resolver.isSealed(head)) {
      return read.get();
    }
    int earlier = locals().renamed().size();
    return templates.sugar(
        macro.name(),
        form,
        isBuiltIn && !scope.namespace().isModule(),
        read,
        () ->
            isBuiltIn
                ? List.of()
                : List.copyOf(
                    locals()
                        .renamed()
                        .subList(
                            earlier,
                            Math.min(locals().renamed().size(), earlier + MOST_RENAMES_SHOWN))));
  }

  /** {@code missing} is the error for a head that starts a form in Racket, and none here. */
  private Exp application(Datum.Group form, Datum head, Optional<Failure> missing) {
    String name = head.name();
    if (missing.isPresent()
        && isScheme()
        && (locals().depth() == 0
            || form.tail() != null
            || !Unsupported.mayBeUsers(requireNonNull(name)))) {
      throw missing.get();
    }
    try {
      Exp operator =
          name == null ? expression(head) : resolver.reference(name, head, form.items().size() - 1);
      return Exp.App.of(operator, expressions(form.from(1)), form.span());
    } catch (Failure failure) {
      // The name may yet be defined. But if the operands are no expressions, the form was meant.

      throw missing.isPresent() && failure.kind() == ErrorKind.SYNTAX ? missing.get() : failure;
    }
  }

  /** The application of a primitive, whatever the user has called by its name. */
  Exp call(String primitive, List<Exp> operands, Span span) {
    return Exp.App.of(resolver.builtin(primitive), operands, span);
  }

  private Exp specialForm(Keyword keyword, Datum.Group form) {
    if (!scope.level().includes(keyword.level())) {
      Failure lacking =
          Resolver.lacking(keyword.level(), scope.level(), form.items().get(0), keyword.spelling());
      throw (INSTEAD.containsKey(keyword) ? lacking.hint(INSTEAD.get(keyword)) : lacking);
    }
    int operands = form.items().size() - 1;
    return switch (keyword) {
      case DEFINE -> {
        requireScheme(
            form.items().get(0),
            "An inner define",
            "Use let, or move the definition to the top level. If it is meant to be there, a ) is missing before it.");
        throw form.error(
            "A define stands in a body or at the top level, but an expression is needed here.");
      }
      case ELSE -> throw form.error("else can only start the last clause of a cond.");
      case IF -> conditional(form);
      case LAMBDA -> {
        expect(operands > 0, form, keyword, "parameters and a body");
        yield binders().procedure(form, form.items().get(1), form.from(2), null);
      }
      case COND -> Exp.Cond.of(clauses(form.from(1), keyword).stream().map(this::clause).toList());
      case QUOTE -> {
        expect(operands == 1, form, keyword, "one datum");
        yield new Exp.Lit(form.items().get(1).quoted(), form.span());
      }
      case LET, LET_STAR, LETREC -> binders().let(keyword, form);
      case SET -> {
        expect(operands == 2, form, keyword, "a variable and one expression");
        yield new Exp.Assign(
            templates.note(form.items().get(1), resolver.target(form.items().get(1))),
            expression(form.items().get(2)));
      }
      case BEGIN -> {
        expect(operands > 0, form, keyword, "at least one expression");
        yield new Exp.Begin(expressions(form.from(1)));
      }
      case AND, OR -> new Exp.Logic(keyword == Keyword.AND, expressions(form.from(1)));
    };
  }

  private Exp conditional(Datum.Group form) {
    if (form.items().size() != 4) {
      Failure failure = Keyword.IF.malformed(form.span(), "a test and two branches");
      throw (form.items().size() == 3
          ? failure.hint("%lang scheme has an if with one branch.")
          : failure);
    }
    List<Exp> parts = expressions(form.from(1));
    return new Exp.If(parts.get(0), parts.get(1), parts.get(2));
  }

  /** The clauses of a cond or a case, checked for their shape. */
  List<Datum.Group> clauses(List<Datum> data, SpecialForm form) {
    List<Datum.Group> clauses = new ArrayList<>();
    for (Datum datum : data) {
      if (!(datum instanceof Datum.Group clause) || clause.items().isEmpty()) {
        throw form.malformed(datum.span(), "clauses in parentheses, each starting with a test");
      }
      if (isElse(clause)) {
        expect(clauses.size() == data.size() - 1, clause, form, "its else clause last");
        expect(clause.items().size() > 1, clause, form, "an expression after else");
      }
      clauses.add(undotted(clause));
    }
    return clauses;
  }

  boolean isElse(Datum.Group clause) {
    return resolver.starts(Keyword.ELSE, clause);
  }

  Exp.Clause clause(Datum.Group clause) {
    return new Exp.Clause(
        isElse(clause) ? null : expression(clause.items().get(0)), binders().body(clause.from(1)));
  }

  static Datum.Group undotted(Datum.Group group) {
    if (group.tail() != null) {
      throw group
          .error("A dotted pair is data, so it needs a quote.")
          .hint("Write '(1 . 2) or (cons 1 2).");
    }
    return group;
  }

  void require(Level level, Datum datum, String what) {
    resolver.require(level, datum, what);
  }

  void requireScheme(Datum datum, String what, String instead) {
    if (!isScheme()) {
      throw datum
          .error("{} is not part of {}.", what, scope.level())
          .hint(instead)
          .hint("%lang scheme has it.");
    }
  }

  private static void expect(boolean wellFormed, Datum datum, SpecialForm form, String parts) {
    if (!wellFormed) {
      throw form.malformed(datum.span(), parts);
    }
  }
}
