package lkernel.syntax.scheme.print;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import lkernel.core.text.Template;
import lkernel.syntax.Printout;

/** Writes an abbreviation as it was written, with the parts that its expansion has now. */
record SugarWriter(Exp.Sugar sugar, Printout out, Consumer<Exp> expression) {
  /** A body that stands alone is written as (let () …). */
  private static final int ITEMS_BEFORE_A_BODY = 2;

  void write() {
    if (isStillAsWritten()) {
      write(sugar.written(), 0);
    } else {
      expression.accept(sugar.expansion());
    }
  }

  /**
   * Renaming may have parted the copies of one written variable, and then only the expansion is
   * true.
   */
  private boolean isStillAsWritten() {
    Set<Template> leaves = new HashSet<>();
    addLeaves(sugar.written(), leaves);
    for (Template leaf : leaves) {
      if (leaf instanceof Template.Binder binder) {
        String name = sugar.nameAt(binder.declarations().get(0));
        if (binder.declarations().stream().anyMatch(other -> !sugar.nameAt(other).equals(name))
            || (binder.use() != null && !name.equals(Exp.nameOf(sugar.at(binder.use()))))
            || (!name.equals(binder.written())
                && leaves.contains(new Template.Word(binder.written())))) {
          return false;
        }
      }
    }
    return true;
  }

  private static void addLeaves(Template template, Set<Template> leaves) {
    if (template instanceof Template.Group group) {
      group.items().forEach(item -> addLeaves(item, leaves));
    } else {
      leaves.add(template);
    }
  }

  /** Writes a body as part of the form that it belongs to. */
  void writeInside(int indent) {
    List<Template> items = sugar.written().items();
    items(items.subList(ITEMS_BEFORE_A_BODY, items.size()), 1, indent);
  }

  private void write(Template template, int indent) {
    if (template instanceof Template.Group group) {
      out.open(group.opener());
      items(group.items(), group.onFirstLine(), group.indent());
      out.close(group.closer());
    } else if (template instanceof Template.Part part) {
      Exp exp = sugar.at(part.path());
      if (part.isBody() && exp.isBodyWithDefinitions()) {
        new SugarWriter((Exp.Sugar) exp, out, expression).writeInside(indent);
      } else {
        expression.accept(exp);
      }
    } else if (template instanceof Template.Binder binder) {
      out.variable(sugar.nameAt(binder.declarations().get(0)));
    } else {
      out.text(((Template.Word) template).text());
    }
  }

  private void items(List<Template> items, int onFirstLine, int indent) {
    for (int i = 0; i < items.size() && !out.isCut(); i++) {
      if (i >= onFirstLine) {
        if (items.get(i) instanceof Template.Word) {
          out.softGap(indent);
        } else {
          out.gap(indent);
        }
      } else if (i > 0) {
        out.text(" ");
      }
      write(items.get(i), indent);
    }
  }
}
