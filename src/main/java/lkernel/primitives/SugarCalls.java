package lkernel.primitives;

import java.util.stream.Collectors;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.text.Source;
import lkernel.core.text.Template;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.SchemeNotation;

/**
 * Takes the use of a built-in macro as the call that it looks like, for when the user has defined
 * its keyword since.
 */
final class SugarCalls {
  private SugarCalls() {}

  static Exp of(Exp.Sugar sugar, Builtins builtins) {
    return of(sugar.written(), sugar, builtins);
  }

  private static Exp of(Template template, Exp.Sugar sugar, Builtins builtins) {
    if (template instanceof Template.Part part) {
      return sugar.at(part.path());
    }
    if (template instanceof Template.Group group
        && group.opener().equals("(")
        && !group.items().isEmpty()) {
      return new Exp.App(
          group.items().stream().map(item -> of(item, sugar, builtins)).toList(), sugar.span());
    }
    String text =
        template instanceof Template.Binder binder
            ? sugar.nameAt(binder.declarations().get(0))
            : text(template);
    return SchemeNotation.INSTANCE.expression(
        new Cursor(new Source(sugar.keyword(), text), Budget.unlimited()),
        new Scope(Level.SCHEME, builtins, sugar.keyword()::equals, warning -> {}));
  }

  private static String text(Template template) {
    if (template instanceof Template.Group group) {
      return group.items().stream()
          .map(SugarCalls::text)
          .collect(Collectors.joining(" ", group.opener(), group.closer()));
    }
    return template instanceof Template.Word word ? word.text() : "_";
  }
}
