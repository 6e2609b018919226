package lkernel.syntax.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.macro.Macro;
import lkernel.syntax.scheme.macro.SyntaxRules;
import lkernel.syntax.scheme.macro.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds the definitions among the forms of a body or of the top level, inside begins and uses of
 * macros too.
 *
 * @param macros gives the macro that an identifier names, if it does
 * @param isKeyword tells whether define or begin has its usual meaning there
 */
record Definitions(
    Function<Datum, @Nullable Macro> macros,
    Predicate<Datum> isKeyword,
    Supplier<String> dialect,
    Work work) {
  private boolean starts(Keyword keyword, Datum.Group form) {
    return Keyword.spelt(form.head()) == keyword && isKeyword.test(form.items().get(0));
  }

  private @Nullable Macro definer(Datum.Group form) {
    Macro macro = form.items().isEmpty() ? null : macros.apply(form.items().get(0));
    return macro != null && macro.mayDefine() ? macro : null;
  }

  boolean definesVariable(Datum datum) {
    return datum instanceof Datum.Group form && starts(Keyword.DEFINE, form);
  }

  boolean definesMacro(Datum datum) {
    Macro macro = datum instanceof Datum.Group form ? definer(form) : null;
    return macro != null && macro.namespace() == null && macro.name().equals("define-syntax");
  }

  boolean mayDefine(Datum datum) {
    return datum instanceof Datum.Group form
        && (definesVariable(form)
            || definer(form) != null
            || (starts(Keyword.BEGIN, form) && form.from(1).stream().anyMatch(this::mayDefine)));
  }

  /**
   * The definitions and expressions that a form stands for. One with no definition stays as it was
   * written. Each definition is declared as it is found.
   */
  List<Datum> spread(Datum datum, Consumer<Datum.Group> declare) {
    List<Datum> items = new ArrayList<>();
    return add(datum, items, declare) ? items : List.of(datum);
  }

  private boolean add(Datum datum, List<Datum> items, Consumer<Datum.Group> declare) {
    if (!(datum instanceof Datum.Group form) || !mayDefine(form)) {
      return datum instanceof Datum.Group empty
          && empty.items().size() == 1
          && starts(Keyword.BEGIN, empty)
          && work.isExpanding();
    }
    if (definesVariable(form) || definesMacro(form)) {
      declare.accept(SchemeParser.undotted(form));
      return items.add(form);
    }
    Macro macro = definer(form);
    if (macro != null) {
      return work.inside(form, () -> add(macro.expand(form, dialect.get(), work), items, declare));
    }
    boolean defines = false;
    for (Datum item : SchemeParser.undotted(form).from(1)) {
      List<Datum> inner = new ArrayList<>();
      boolean found = add(item, inner, declare);
      items.addAll(found ? inner : List.of(item));
      defines |= found;
    }
    return defines;
  }

  /** What a define or a define-syntax names, if it is well formed; otherwise the form itself. */
  static Datum target(Datum.Group form) {
    Datum target = form.items().size() > 1 ? form.items().get(1) : form;
    while (form.items().size() > 1
        && target instanceof Datum.Group header
        && !header.items().isEmpty()) {
      target = header.items().get(0);
    }
    return target;
  }

  /** The rules of a define-syntax. */
  static SyntaxRules rulesOf(Datum.Group form) {
    if (form.items().size() > 2 && form.items().get(1) instanceof Datum.Group) {
      throw form.error(
          "This is not supported: a macro is given by syntax-rules, since this kernel has no syntax-case.");
    }
    if (form.items().size() != 3) {
      throw form.error("define-syntax needs a name and its rules.")
          .hint("Write (define-syntax name (syntax-rules () (pattern template) …)).");
    }
    BindingParser.requireName(form.items().get(1), false);
    return new SyntaxRules(form.items().get(2));
  }
}
