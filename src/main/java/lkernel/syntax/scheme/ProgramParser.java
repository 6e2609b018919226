package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Form;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.Directives;

/** Parses the top level: definitions, expressions, and programs such as {@code (L2 form …)}. */
final class ProgramParser {

  private final Scope outer;
  private final Cursor text;
  private final Set<String> defined = new HashSet<>();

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
    List<Datum> items = new ArrayList<>();
    BindingParser.splice(datum, items);
    return items.stream().map(item -> form(item, Level.SCHEME)).toList();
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
    SchemeParser parser = new SchemeParser(outer.at(level, this::isDefined), text);
    if (datum instanceof Datum.Group group && Keyword.spelt(group.head()) == Keyword.DEFINE) {
      String name = declare(parser.binders().definedBy(SchemeParser.undotted(group)), level);
      return new Form.Define(
          outer.namespace().global(name),
          parser.binders().definition(group, name),
          Form.Define.Kind.KEYWORD,
          parser.binders().annotations().type(group.items().get(1)));
    }
    return new Form.Evaluate(parser.expression(datum));
  }

  /** The name counts as defined in its own definition, so that a user's length can recur. */
  private String declare(Datum datum, Level level) {
    String name = BindingParser.variable(datum);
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
    return name;
  }
}
