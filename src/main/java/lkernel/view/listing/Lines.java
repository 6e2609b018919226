package lkernel.view.listing;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.type.Type;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.Program;
import lkernel.view.markup.Html;
import lkernel.view.markup.Layout;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;

/** Lines of words and terms: what the operations on terms show. */
public final class Lines {
  private final Printer printer;
  private final Page text = new Page();
  private final Page html = new Page();
  private int column;

  public Lines(Printer printer) {
    this.printer = printer;
    html.add(Html.openBox());
  }

  public Lines words(String words) {
    column += words.length();
    return add(words, Html.escape(words));
  }

  public Lines strong(String words) {
    column += words.length();
    return add(words, "<b>" + Html.escape(words) + "</b>");
  }

  public Lines aside(String words) {
    column += words.length();
    return add(words, Html.muted(Html.escape(words)));
  }

  public Lines name(String name) {
    column += name.length();
    return add(name, Html.variable(name));
  }

  public Lines term(Exp exp) {
    return term(printer.print(exp, Printer.MAX_LENGTH));
  }

  public Lines term(Printout printout) {
    List<Layout.Line> lines = Layout.fit(printout, Math.min(column, Html.WIDTH / 2), Html.WIDTH);
    column = lines.get(lines.size() - 1).end();
    return add(printout.text(), Html.lines(lines, false));
  }

  /** One form a line. */
  public Lines program(Program program) {
    for (int i = 0; i < program.forms().size(); i++) {
      Form form = program.forms().get(i);
      Printer.Surround surround = new Printer.Surround("", "");
      if (form instanceof Form.Define definition) {
        Type type = definition.annotation();
        String name = definition.name();
        surround =
            printer.definitionOf(
                type == null ? name : "(" + name + " : " + printer.text(type) + ")");
      }
      Printout term = printer.print(form.exp(), Printer.MAX_LENGTH);
      // A definition that does not fit has its expression on a line of its own, as an editor would
      // have it.
      (i == 0 ? this : endLine())
          .term(
              surround.before().isEmpty()
                  ? term
                  : Printout.joined(
                      "",
                      List.of(Printout.of(surround.before().stripTrailing()), term),
                      "",
                      surround.after()));
    }
    return this;
  }

  /** Such as {@code {x = 1, y = z}}. */
  public Lines substitution(Substitution substitution) {
    return set(
        substitution.bindings().entrySet(),
        binding -> name(binding.getKey()).words(" = ").term(binding.getValue()));
  }

  public <T> Lines set(Collection<T> items, Consumer<T> write) {
    String before = "";
    words("{");
    for (T item : items) {
      if (!text.isFull()) {
        words(before);
        write.accept(item);
        before = ", ";
      }
    }
    return words("}");
  }

  public Lines endLine() {
    column = 0;
    return add("\n", "\n");
  }

  private Lines add(String plain, String rich) {
    text.add(plain);
    html.add(rich);
    return this;
  }

  public View view() {
    text.finish(text.isFull() ? "\n" + Page.FULL : "");
    html.finish(Html.CLOSE_BOX + Html.footer(html.isFull() ? Page.FULL : ""));
    return new View(text.toString(), html.toString(), null);
  }
}
