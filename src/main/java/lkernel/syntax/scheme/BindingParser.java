package lkernel.syntax.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lkernel.core.data.HashWord;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Namespace;
import lkernel.core.text.Heading;
import lkernel.core.text.Span;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.macro.Locals;
import lkernel.syntax.scheme.macro.Macro;
import lkernel.syntax.scheme.macro.Optionals;
import lkernel.syntax.scheme.macro.SyntaxRules;
import org.jspecify.annotations.Nullable;

/** Parses the forms that declare variables, and their bodies. */
record BindingParser(SchemeParser parser, Templates templates, AnnotationParser annotations) {
  /** A lambda, or the shorthand for one in a define or a named let. */
  Exp procedure(Datum.Group form, Datum parameters, List<Datum> rest, @Nullable String label) {
    if (parser.isScheme()
        && parameters instanceof Datum.Group list
        && list.items().stream().anyMatch(BindingParser::isOptional)) {
      Datum.Group plain = Optionals.lambda(form, list, rest, label);
      return procedure(form, plain.items().get(0), plain.from(1), label);
    }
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
    List<Locals.Binding> bound = distinctVariables(variables);
    return templates.declare(
        variables,
        new Exp.Lambda(
            names(bound),
            parser.within(bound, body),
            new Heading(label, rest != null, form.span()),
            annotations.of(declared, result)));
  }

  private static boolean isOptional(Datum parameter) {
    return parameter instanceof Datum.Group pair && pair.items().size() == 2;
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
    Definitions definitions = parser.definitions();
    if (!parser.isScheme() || data.stream().noneMatch(definitions::mayDefine)) {
      return parser.expressions(data);
    }
    return parser
        .locals()
        .inScope(
            () -> {
              IdentityHashMap<Datum, Locals.Binding> variables = new IdentityHashMap<>();
              Set<Object> declared = new HashSet<>();
              Consumer<Datum.Group> declare =
                  form -> {
                    if (!variables.containsKey(form)) {
                      variables.put(form, declare(form, declared));
                    }
                  };
              // These come first, since they hide macros even above them.
              data.stream()
                  .filter(definitions::definesVariable)
                  .toList()
                  .forEach(datum -> declare.accept(SchemeParser.undotted((Datum.Group) datum)));
              List<Datum> items = new ArrayList<>();
              data.forEach(datum -> items.addAll(definitions.spread(datum, declare)));
              if (items.isEmpty() || variables.containsKey(items.get(items.size() - 1))) {
                throw data.get(data.size() - 1)
                    .error("A body ends in an expression, but this one ends in a definition.")
                    .hint("If it is meant to be at the top level, a ) is missing before it.");
              }
              items.removeIf(
                  item -> variables.containsKey(item) && variables.get(item).macro() != null);
              return items.stream().anyMatch(variables::containsKey)
                  ? List.of(withDefinitions(data, items, variables))
                  : parser.expressions(items);
            });
  }

  private Locals.Binding declare(Datum.Group form, Set<Object> declared) {
    boolean isMacro = parser.definitions().definesMacro(form);
    Datum target = isMacro ? Definitions.target(form) : definedBy(form);
    Locals.Binding binding =
        isMacro
            ? macro(target, Definitions.rulesOf(form), parser.locals().depth(), parser.namespace())
            : variable(target);
    if (!declared.add(binding.key())) {
      throw target.error("{} is declared twice.", String.valueOf(target.name()));
    }
    parser.locals().bind(binding);
    return binding;
  }

  private static Locals.Binding macro(
      Datum name, SyntaxRules rules, int depth, Namespace namespace) {
    return new Locals.Binding(
        name.key(),
        requireName(name, false),
        new Macro(requireName(name, false), rules, depth, namespace));
  }

  Exp letSyntax(Datum.Group form, boolean isRecursive) {
    if (form.items().size() < 3 || !(form.items().get(1) instanceof Datum.Group list)) {
      throw form.error("{} needs a list of macros and a body.", String.valueOf(form.head()));
    }
    int depth = parser.locals().depth() + (isRecursive ? 1 : 0);
    return parser.within(
        bindings(list, Keyword.LET).stream()
            .map(
                each ->
                    macro(
                        each.items().get(0),
                        new SyntaxRules(each.items().get(1)),
                        depth,
                        parser.namespace()))
            .toList(),
        () -> Exp.sequence(body(form.from(2))));
  }

  private Exp withDefinitions(
      List<Datum> data, List<Datum> items, IdentityHashMap<Datum, Locals.Binding> variables) {
    Span span = data.get(0).span();
    List<Datum> written =
        new ArrayList<>(
            List.of(
                new Datum.Atom(new Value.Symbol("let"), span),
                new Datum.Group(List.of(), null, span)));
    written.addAll(items);
    Exp body =
        templates.sugar(
            Keyword.DEFINE.spelling(),
            new Datum.Group(written, null, span),
            false,
            () -> letrec(items, variables),
            List::of);
    templates.noteBody(data, body);
    return body;
  }

  /** An expression between two definitions is evaluated with the second. */
  private Exp letrec(List<Datum> items, IdentityHashMap<Datum, Locals.Binding> variables) {
    List<Datum> declared = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Exp> children = new ArrayList<>();
    List<Exp> pending = new ArrayList<>();
    for (Datum item : items) {
      Locals.Binding variable = variables.get(item);
      pending.add(
          variable != null
              ? definition((Datum.Group) item, variable.name())
              : parser.expression(item));
      if (variable != null) {
        declared.add(definedBy((Datum.Group) item));
        names.add(variable.name());
        children.add(Exp.sequence(pending));
        pending.clear();
      }
    }
    children.addAll(pending);
    return templates.declare(declared, new Exp.Letrec(names, children));
  }

  Exp let(Keyword keyword, Datum.Group form) {
    if (form.items().size() < 3 || !(form.items().get(1) instanceof Datum.Group list)) {
      throw keyword.malformed(form.span(), "a list of bindings and a body");
    }
    List<Datum.Group> bindings = bindings(list, keyword);
    List<Datum> declarations = bindings.stream().map(binding -> binding.items().get(0)).toList();
    List<Datum> declared = declarations.stream().map(annotations::name).toList();
    List<Locals.Binding> variables =
        keyword == Keyword.LET_STAR ? new ArrayList<>() : distinctVariables(declared);
    List<Exp> children = new ArrayList<>();
    if (keyword == Keyword.LET) {
      bindings.forEach(binding -> children.add(parser.expression(binding.items().get(1))));
    }
    parser.within(
        variables,
        () -> {
          for (int i = children.size(); i < bindings.size(); i++) {
            Datum init = bindings.get(i).items().get(1);
            children.add(
                keyword == Keyword.LETREC
                    ? labelled(init, variables.get(i).name())
                    : parser.expression(init));
            if (keyword == Keyword.LET_STAR) {
              variables.add(variable(declared.get(i)));
              parser.locals().bind(variables.get(i));
            }
          }
          return children.addAll(body(form.from(2)));
        });
    List<String> names = names(variables);
    Annotations types = annotations.of(declarations, null);
    if (keyword == Keyword.LETREC) {
      return templates.declare(declared, new Exp.Letrec(names, children, types));
    }
    // This is how a body with definitions is printed when it stands alone.
    return names.isEmpty()
            && children.size() == 1
            && children.get(0) instanceof Exp.Sugar body
            && body.keyword().equals(Keyword.DEFINE.spelling())
        ? body
        : templates.declare(
            declared, new Exp.Let(keyword == Keyword.LET_STAR, names, children, types));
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

  private List<Locals.Binding> distinctVariables(List<Datum> data) {
    Map<Object, Locals.Binding> variables = new LinkedHashMap<>();
    for (Datum datum : data) {
      if (variables.put(datum.key(), variable(datum)) != null) {
        throw datum.error("{} is declared twice.", String.valueOf(datum.name()));
      }
    }
    return List.copyOf(variables.values());
  }

  private static List<String> names(List<Locals.Binding> variables) {
    return variables.stream().map(Locals.Binding::name).toList();
  }

  /** In Scheme a local variable can hide any keyword. */
  Locals.Binding variable(Datum datum) {
    Keyword keyword = Keyword.spelt(requireName(datum, !parser.isScheme()));
    return parser.locals().variable(datum, keyword != null && keyword.isReserved());
  }

  static String requireName(Datum datum, boolean refusesKeywords) {
    String name = datum.name();
    if (datum instanceof Datum.Atom atom && atom.value() instanceof HashWord word) {
      throw datum.error(
          "{} is not supported here: this kernel has no keyword parameters.", word.spelling());
    }
    if (name == null || name.startsWith(Primitive.PREFIX)) {
      throw datum.error("A variable's name is expected here.");
    }
    Keyword keyword = Keyword.spelt(name);
    if (refusesKeywords && keyword != null && keyword.isReserved()) {
      throw datum.error("{} is a keyword, so it cannot name a variable.", name);
    }
    return name;
  }
}
