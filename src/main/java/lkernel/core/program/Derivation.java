package lkernel.core.program;

import java.util.List;

/**
 * A conclusion, the rule that gives it, and the derivations of that rule's premises. Evaluations,
 * typings and a lecturer's judgments each hold their own kind of conclusion.
 */
public interface Derivation<D extends Derivation<D>> {
  /** Empty if no rule was found, or if the conclusion is stated and not derived. */
  String ruleName();

  List<D> premises();
}
