package lkernel.rules;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.rules.grammar.Shape;
import lkernel.rules.sheet.WrittenRule;
import org.jspecify.annotations.Nullable;

/**
 * A rule, ready to be run.
 *
 * @param inputs the patterns of its conclusion's terms, but for the last
 * @param around its first term with the hole left empty, if that has a context
 * @param slots how many metavariables it has
 */
public record InferenceRule(
    Judgment judgment,
    List<Shape> inputs,
    @Nullable Shape around,
    Shape output,
    List<Premise> premises,
    int slots,
    WrittenRule written) {
  public String name() {
    return written.name();
  }

  /** The L3 of its side conditions. */
  public List<Exp> conditions() {
    return premises.stream().flatMap(Premise::conditions).toList();
  }
}
