package lkernel.terms;

import lkernel.core.text.Labelled;

/** When substitution renames bound variables. */
public enum Renaming implements Labelled {
  /** Only where a name would be captured. */
  NEEDED,
  /** Every time, as the lectures' algorithm does. */
  ALWAYS,
  /** Never, which shows what capture does. */
  NEVER;
}
