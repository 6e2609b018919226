package lkernel.language;

import java.util.List;
import java.util.function.Supplier;
import lkernel.core.program.Form;
import lkernel.core.text.Span;

/** Something that a language has read and will run itself. */
public interface Statement {
  /** Gives the definitions that the cell is to make after it. A rehearsal evaluates nothing. */
  List<Form> run(boolean rehearsing);

  /** Brings in names from libraries or files. A rehearsal does so too, for the names. */
  record Import(Supplier<List<Form>> definitions, boolean readsAFile) implements Statement {
    @Override
    public List<Form> run(boolean rehearsing) {
      return definitions.get();
    }
  }

  /** Text that the cell is to run, such as the body of a module. */
  record Inside(Span text, boolean waitsForTheEnd) implements Statement {
    @Override
    public List<Form> run(boolean rehearsing) {
      return List.of();
    }
  }
}
