package lkernel.language;

import java.util.List;
import lkernel.core.program.Form;

/** Something that a language has read and will run itself. */
public interface Statement {
  /** Gives the definitions that the cell is to make after it. A rehearsal evaluates nothing. */
  List<Form> run(boolean rehearsing);
}
