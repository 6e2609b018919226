package lkernel.core;

/** What stands at the top level of a program. */
public sealed interface Form {
  /** Makes the chain one binding longer. */
  record Define(String name, Exp exp) implements Form {}

  /** Gives a value. */
  record Evaluate(Exp exp) implements Form {}
}
