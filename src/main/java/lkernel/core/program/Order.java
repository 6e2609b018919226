package lkernel.core.program;

import java.util.Locale;

/** When an operand of a closure is evaluated. */
public enum Order {
  /** Once, before the call. */
  APPLICATIVE,
  /** Each time that it is needed. */
  NORMAL,
  /** At most once, when it is first needed. */
  NEED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
