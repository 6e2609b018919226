package lkernel.core.program;

import lkernel.core.text.Labelled;

/** How far a term is from the end of its reduction. */
public enum Standing implements Labelled {
  REDUCIBLE,
  VALUE,
  NORMAL_FORM,
  STUCK,

  /** In a graph: it leads to terms that were left out. */
  UNFINISHED;

  /** Whether a reduction has come to a proper end here. */
  public boolean isResult() {
    return this == VALUE || this == NORMAL_FORM;
  }
}
