package lkernel.rules;

import java.util.List;
import lkernel.rules.grammar.Patterns;
import lkernel.rules.sheet.WrittenRule;

/**
 * A claim about the rules: wherever its premises hold, all of some alternative does.
 *
 * @param variables the metavariables of its premises
 */
public record Conjecture(
    List<Premise> premises,
    List<List<Premise>> alternatives,
    List<Patterns.Variable> variables,
    int slots,
    WrittenRule written) {
  public String name() {
    return written.name();
  }
}
