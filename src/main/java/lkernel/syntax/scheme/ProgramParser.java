package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Form;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.Directives;
import lkernel.syntax.scheme.macro.Macro;
import lkernel.terms.FreshNames;

/** Parses the top level: definitions, expressions, and programs such as {@code (L2 form …)}. */
final class ProgramParser {

  private final Scope outer;
  private final Cursor text;
  private final Set<String> defined = new HashSet<>();

  /** What the globals are that this form defines: macros, or else void. */
  private final Map<String, Value> values = new HashMap<>();

  ProgramParser(Scope scope, Cursor text) {
    this.outer = scope;
    this.text = text;
  }

  List<Form> program(Datum datum) {
    if (!(datum instanceof Datum.Group group) || !isProgram(group)) {
      return outer.level() == Level.SCHEME
          ? schemeForms(datum)
          : List.of(form(datum, outer.level()));
    }
    Level level = requireNonNull(TopLevel.levelOf(group.head()));
    List<Form> forms = new ArrayList<>();
    for (Datum item : SchemeParser.undotted(group).from(1)) {
      if (item instanceof Datum.Group inner && isProgram(inner)) {
        throw inner.error("One program cannot stand inside another.");
      }
      forms.add(form(item, level));
    }
    return forms;
  }

  /** A begin may hold definitions. A provide matters only to whoever requires the file. */
  private List<Form> schemeForms(Datum datum) {
    if (datum instanceof Datum.Group group
        && Directives.isProvide(group)
        && !isDefined("provide")) {
      return List.of();
    }
    SchemeParser parser = parser(Level.SCHEME);
    Definitions definitions = parser.definitions();
    IdentityHashMap<Datum, Form> macros = new IdentityHashMap<>();
    List<Datum> items =
        definitions.spread(
            datum,
            form -> {
              Datum target = Definitions.target(form);
              if (definitions.definesMacro(form)) {
                Macro macro =
                    new Macro(
                        String.valueOf(target.name()),
                        Definitions.rulesOf(form),
                        0,
                        outer.namespace());
                macros.put(
                    form,
                    new Form.Define(declare(target, Level.SCHEME, macro), new Exp.Lit(macro)));
              } else if (target.name() != null) {
                declare(target, Level.SCHEME, Value.Constant.VOID);
              }
            });
    return items.stream()
        .map(
            item ->
                macros.containsKey(item)
                    ? requireNonNull(macros.get(item))
                    : form(item, Level.SCHEME))
        .toList();
  }

  private SchemeParser parser(Level level) {
    return new SchemeParser(
        outer
            .at(level, this::isDefined)
            .seeing(
                name ->
                    values.containsKey(name) ? values.get(name) : outer.definitions().apply(name)),
        text);
  }

  /**
   * Whether this is (L2 …) or the like. It is not if the user has defined that name: lists are
   * often called l1 and l2.
   */
  private boolean isProgram(Datum.Group group) {
    String head = group.head();
    return head != null && TopLevel.levelOf(head) != null && !isDefined(head);
  }

  private boolean isDefined(String name) {
    return defined.contains(name) || outer.defined().test(name);
  }

  private Form form(Datum datum, Level level) {
    SchemeParser parser = parser(level);
    if (datum instanceof Datum.Group group && Keyword.spelt(group.head()) == Keyword.DEFINE) {
      Datum target = parser.binders().definedBy(SchemeParser.undotted(group));
      String global = declare(target, level, Value.Constant.VOID);
      return new Form.Define(
          global,
          parser.finished(parser.binders().definition(group, String.valueOf(target.name()))),
          Form.Define.Kind.KEYWORD,
          parser.binders().annotations().type(group.items().get(1)));
    }
    return new Form.Evaluate(parser.finished(parser.expression(datum)));
  }

  /** The name counts as defined in its own definition, so that a user's length can recur. */
  private String declare(Datum datum, Level level, Value value) {
    String name = BindingParser.requireName(datum, true);
    if (datum instanceof Datum.Alias alias) {
      String global =
          alias.origin().globals.computeIfAbsent(alias.original().key(), key -> unused(name));
      values.put(global, value);
      return global;
    }
    values.put(outer.namespace().global(name), value);
    Primitive primitive = outer.vocabulary().primitive(name);
    if (primitive != null
        && level != Level.SCHEME
        && level.includes(primitive.level())
        && outer.vocabulary().isSettledWhenRead(name)) {
      outer
          .warn()
          .accept(
              name
                  + " is one of the course's primitives. Code that was written before this definition keeps the primitive, and the course's interpreter ignores such a definition.");
    }
    defined.add(name);
    return outer.namespace().global(name);
  }

  /** For a definition that a macro makes for itself. */
  private String unused(String stem) {
    int number = 1;
    while (values.containsKey(FreshNames.numbered(stem, number))
        || outer.definitions().apply(FreshNames.numbered(stem, number)) != null) {
      number++;
    }
    return FreshNames.numbered(stem, number);
  }
}
