package lkernel.language;

import java.util.List;
import lkernel.core.program.Form;
import lkernel.terms.control.Subexpression;

/** What a language knows of tail positions and continuation-passing style. */
public interface Control {
  List<Subexpression> positions(Form form);

  /** The forms in continuation-passing style. */
  List<Form> converted(List<Form> forms);
}
