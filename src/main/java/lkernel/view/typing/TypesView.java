package lkernel.view.typing;

import java.util.List;
import lkernel.core.program.Form;
import lkernel.syntax.Printer;
import lkernel.types.TypeChecker;
import lkernel.view.listing.Lines;
import lkernel.view.markup.View;

/** A line for each form: its type, after its name if it is a definition. */
public final class TypesView {
  private TypesView() {}

  /** It fails if a form is ill typed. */
  public static View of(List<TypeChecker.Typed> typed, Printer printer) {
    Lines lines = new Lines(printer);
    for (int i = 0; i < typed.size(); i++) {
      (i == 0 ? lines : lines.endLine())
          .words(
              typed.get(i).form() instanceof Form.Define definition
                  ? definition.name() + " : "
                  : "")
          .term(printer.print(typed.get(i).type().orThrow(), Printer.MAX_LENGTH));
    }
    return lines.view();
  }
}
