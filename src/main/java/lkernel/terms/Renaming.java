package lkernel.terms;

import java.util.Locale;

/** When substitution renames bound variables. */
public enum Renaming {
  /** Only where a name would be captured. */
  NEEDED,
  /** Every time, as the lectures' algorithm does. */
  ALWAYS,
  /** Never, which shows what capture does. */
  NEVER;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
