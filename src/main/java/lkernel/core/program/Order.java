package lkernel.core.program;

import lkernel.core.text.Labelled;

/** When an operand of a closure is evaluated. */
public enum Order implements Labelled {
  /** Once, before the call. */
  APPLICATIVE,
  /** Each time that it is needed. */
  NORMAL,
  /** At most once, when it is first needed. */
  NEED;
}
