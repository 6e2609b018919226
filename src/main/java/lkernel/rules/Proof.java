package lkernel.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A derivation, or the part of one that an attempt got through.
 *
 * @param result null if there is no derivation
 * @param rule empty if no rule's conclusion matches
 */
public record Proof(
    Judgment judgment,
    List<Value> inputs,
    @Nullable Value result,
    String rule,
    List<Support> premises,
    long size) {
  /** What stands for one premise. */
  public sealed interface Support {}

  /** A judgment's own derivation. */
  public record Derived(Proof proof) implements Support {}

  /**
   * A side condition, with its metavariables filled in.
   *
   * @param value what it gave; null for a test
   */
  public record Side(Supplier<Exp> expression, @Nullable Value value, boolean holds)
      implements Support {}

  /** A premise whose derivation gave something that the rule cannot use. */
  public record Unfit(Proof proof, String wanted) implements Support {}

  /** The names of its rules for the same judgment, from the outside in. */
  public List<String> rules() {
    List<String> names = new ArrayList<>();
    for (Deque<Proof> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
      Proof next = pending.pop();
      names.add(next.rule);
      for (int i = next.premises.size() - 1; i >= 0; i--) {
        if (next.premises.get(i) instanceof Derived derived
            && derived.proof().judgment.equals(judgment)) {
          pending.push(derived.proof());
        }
      }
    }
    return names;
  }
}
