package lkernel.core.exp;

/** Where a variable is looked up when no binder has replaced it. */
public enum Reach {
  /** Among the user's definitions. */
  DEFINITIONS,
  /** There first, then among the built-in names. */
  DEFINITIONS_THEN_BUILTINS,
  /** The same, where a built-in such as map takes any number of lists. */
  DEFINITIONS_THEN_VARIADIC,
  /** Among the built-in names alone, so that no definition can change what it means. */
  BUILTINS
}
