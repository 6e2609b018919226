package lkernel.semantics.exercise;

/** How far a term is from the end of its reduction. */
public enum Standing {
  REDUCIBLE,
  VALUE,
  NORMAL_FORM,
  STUCK
}
