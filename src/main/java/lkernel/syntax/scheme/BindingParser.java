package lkernel.syntax.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Heading;
import lkernel.core.text.Span;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/** Parses the forms that declare variables, and their bodies. */
record BindingParser(SchemeParser parser, Templates templates, AnnotationParser annotations) {
  /** A lambda, or the shorthand for one in a define or a named let. */
  Exp procedure(Datum.Group form, Datum parameters, List<Datum> rest, @Nullable String label) {
    AnnotationParser.Returning returning = annotations.returning(rest, form);
    List<Datum> body = returning.body();
    return procedure(
        form,
        parameters,
        label,
        returning.type(),
        () -> {
          if (body.isEmpty()) {
            throw form.error("This procedure has no body.")
                .hint("Write " + Keyword.LAMBDA.usage() + ".");
          }
          return body(body);
        });
  }

  private Exp procedure(
      Datum.Group form,
      Datum parameters,
      @Nullable String label,
      @Nullable Type result,
      Supplier<List<Exp>> body) {
    List<Datum> declared =
        new ArrayList<>(parameters instanceof Datum.Group list ? list.items() : List.of());
    Datum rest = parameters instanceof Datum.Group list ? list.tail() : parameters;
    if (rest != null) {
      parser.requireScheme(
          parameters,
          "A variadic lambda",
          "Put a fixed number of parameters in parentheses, as in (lambda (x y) …). One of them can be a list.");
      declared.add(rest);
    }
    List<Datum> variables = declared.stream().map(annotations::name).toList();
    List<String> names = distinctVariables(variables);
    return templates.declare(
        variables,
        new Exp.Lambda(
            names,
            parser.within(names, body),
            new Heading(label, rest != null, form.span()),
            annotations.of(declared, result)));
  }

  /** The datum of the name that a define gives a value. */
  Datum definedBy(Datum.Group form) {
    Datum target = form.items().size() < 2 ? null : form.items().get(1);
    if (!(target instanceof Datum.Group header)
        || header.items().isEmpty()
        || annotations.declaresVariable(header)) {
      if (form.items().size() != 3) {
        throw Keyword.DEFINE.malformed(form.span(), "a name and one expression");
      }
      return annotations.name(form.items().get(1));
    }
    parser.require(Level.L2, header, "(define (f x …) …), being short for a lambda,");
    Datum name = header.items().get(0);
    while (name instanceof Datum.Group inner && !inner.items().isEmpty()) {
      parser.requireScheme(inner, "A curried define", "Let the procedure give a lambda.");
      name = inner.items().get(0);
    }
    return name;
  }

  /** The expression of a define that {@link #definedBy} has accepted. */
  Exp definition(Datum.Group form, String name) {
    if (!(form.items().get(1) instanceof Datum.Group header)
        || annotations.declaresVariable(header)) {
      return labelled(form.items().get(2), name);
    }
    Deque<Datum.Group> headers = new ArrayDeque<>();
    for (Datum each = header; each instanceof Datum.Group group; each = group.items().get(0)) {
      headers.push(group);
    }
    return curried(form, headers, name);
  }

  private Exp curried(Datum.Group form, Deque<Datum.Group> headers, @Nullable String label) {
    Datum.Group header = headers.pop();
    Datum parameters = new Datum.Group(header.from(1), header.tail(), header.span());
    return headers.isEmpty()
        ? procedure(form, parameters, form.from(2), label)
        : procedure(form, parameters, label, null, () -> List.of(curried(form, headers, null)));
  }

  /** A lambda that is given a name is called by that name in error messages. */
  private Exp labelled(Datum datum, String name) {
    return templates.note(datum, parser.expression(datum).labelled(name));
  }

  /** The expressions of a body. One with definitions is a single abbreviation, for a letrec. */
  List<Exp> body(List<Datum> data) {
    if (!parser.isScheme() || data.stream().noneMatch(BindingParser::defines)) {
      return parser.expressions(data);
    }
    Span span = data.get(0).span();
    List<Datum> items =
        new ArrayList<>(
            List.of(
                new Datum.Atom(new Value.Symbol("let"), span),
                new Datum.Group(List.of(), null, span)));
    data.forEach(datum -> splice(datum, items));
    Exp body =
        templates.sugar(
            Keyword.DEFINE.spelling(),
            new Datum.Group(items, null, span),
            () -> definitions(items.subList(2, items.size())));
    templates.noteBody(data, body);
    return List.of(body);
  }

  /** Whether this is a define, or a begin with one in it. */
  static boolean defines(Datum datum) {
    return datum instanceof Datum.Group group
        && (Keyword.spelt(group.head()) == Keyword.DEFINE
            || (Keyword.spelt(group.head()) == Keyword.BEGIN
                && group.from(1).stream().anyMatch(BindingParser::defines)));
  }

  /** Adds the datum, or for a begin with definitions, its parts. */
  static void splice(Datum datum, List<Datum> items) {
    if (defines(datum)
        && datum instanceof Datum.Group group
        && Keyword.spelt(group.head()) == Keyword.BEGIN) {
      SchemeParser.undotted(group).from(1).forEach(item -> splice(item, items));
    } else {
      items.add(datum);
    }
  }

  /** An expression between two definitions is evaluated with the second. */
  private Exp definitions(List<Datum> items) {
    Datum last = items.get(items.size() - 1);
    if (defines(last)) {
      throw last.error("A body ends in an expression, but this one ends in a definition.")
          .hint("If it is meant to be at the top level, a ) is missing before it.");
    }
    List<Datum> variables =
        items.stream()
            .filter(BindingParser::defines)
            .map(item -> definedBy(SchemeParser.undotted((Datum.Group) item)))
            .toList();
    List<String> names = distinctVariables(variables);
    return parser.within(
        names,
        () -> {
          List<Exp> children = new ArrayList<>();
          List<Exp> pending = new ArrayList<>();
          for (Datum item : items) {
            pending.add(
                defines(item)
                    ? definition((Datum.Group) item, names.get(children.size()))
                    : parser.expression(item));
            if (defines(item)) {
              children.add(Exp.sequence(pending));
              pending.clear();
            }
          }
          children.addAll(pending);
          return templates.declare(variables, new Exp.Letrec(names, children));
        });
  }

  Exp let(Keyword keyword, Datum.Group form) {
    if (form.items().size() < 3 || !(form.items().get(1) instanceof Datum.Group list)) {
      throw keyword.malformed(form.span(), "a list of bindings and a body");
    }
    List<Datum.Group> bindings = bindings(list, keyword);
    List<Datum> declarations = bindings.stream().map(binding -> binding.items().get(0)).toList();
    List<Datum> declared = declarations.stream().map(annotations::name).toList();
    List<String> names =
        keyword == Keyword.LET_STAR
            ? declared.stream().map(BindingParser::variable).toList()
            : distinctVariables(declared);
    List<Exp> children = new ArrayList<>();
    BoundNames bound = parser.bound();
    int inScope = 0;
    for (int i = 0; i < names.size(); i++) {
      int visible =
          switch (keyword) {
            case LETREC -> names.size();
            case LET_STAR -> i;
            default -> 0;
          };
      names.subList(inScope, visible).forEach(bound::bind);
      inScope = visible;
      Datum init = bindings.get(i).items().get(1);
      children.add(
          keyword == Keyword.LETREC ? labelled(init, names.get(i)) : parser.expression(init));
    }
    names.subList(inScope, names.size()).forEach(bound::bind);
    children.addAll(body(form.from(2)));
    names.forEach(bound::unbind);
    Annotations types = annotations.of(declarations, null);
    if (keyword == Keyword.LETREC) {
      return templates.declare(declared, new Exp.Letrec(names, children, types));
    }
    // This is how a body with definitions is printed when it stands alone.
    return names.isEmpty() && form.from(2).stream().anyMatch(BindingParser::defines)
        ? children.get(0)
        : new Exp.Let(keyword == Keyword.LET_STAR, names, children, types);
  }

  static List<Datum.Group> bindings(Datum.Group list, SpecialForm form) {
    List<Datum.Group> bindings = new ArrayList<>();
    for (Datum datum : SchemeParser.undotted(list).items()) {
      if (!(datum instanceof Datum.Group binding)
          || SchemeParser.undotted(binding).items().size() != 2) {
        throw form.malformed(
            datum.span(), "each binding as a name and one expression, in parentheses of its own");
      }
      bindings.add(binding);
    }
    return bindings;
  }

  private static List<String> distinctVariables(List<Datum> data) {
    Set<String> names = new LinkedHashSet<>();
    for (Datum datum : data) {
      if (!names.add(variable(datum))) {
        throw datum.error("{} is declared twice.", variable(datum));
      }
    }
    return List.copyOf(names);
  }

  static String variable(Datum datum) {
    String name = datum.name();
    if (name == null || name.startsWith(Primitive.PREFIX)) {
      throw datum.error("A variable's name is expected here.");
    }
    Keyword keyword = Keyword.spelt(name);
    if (keyword != null && keyword.isReserved()) {
      throw datum.error("{} is a keyword, so it cannot name a variable.", name);
    }
    return name;
  }
}
