package lkernel.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import lkernel.core.exp.Exp;
import lkernel.core.program.Derivation;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** A derivation by a lecturer's rules, or the part of one that an attempt got through. */
public sealed interface Proof extends Derivation<Proof> {
  /** How many judgments in it hold. */
  long size();

  static long size(List<Proof> proofs) {
    long size = 0;
    for (Proof proof : proofs) {
      size += proof.size();
    }
    return size;
  }

  /** A premise that is checked, and not derived. */
  sealed interface Condition extends Proof {
    @Override
    default String ruleName() {
      return "";
    }

    @Override
    default List<Proof> premises() {
      return List.of();
    }

    @Override
    default long size() {
      return 0;
    }
  }

  /**
   * Something about terms that needs no rule, as terms and words in turn. If it does not hold, they
   * say why.
   */
  record Fact(List<Value> parts, boolean holds) implements Condition {
    static Fact undefined(String written) {
      return new Fact(
          List.of(
              new Value.Symbol("a key is missing, or sequences differ in length, in " + written)),
          false);
    }
  }

  /**
   * That of a judgment.
   *
   * @param result null if there is no derivation
   * @param around the first term with a hole where the rule's context has its own; null if it has
   *     none
   * @param wanted what the rule below needs, if this gave something else; otherwise empty
   */
  record OfJudgment(
      Judgment judgment,
      List<Value> inputs,
      @Nullable Value result,
      String ruleName,
      List<Proof> premises,
      long size,
      @Nullable Value around,
      String wanted)
      implements Proof {
    OfJudgment unfitFor(String premise) {
      return new OfJudgment(
          judgment, inputs, result, ruleName, premises, size - 1, around, premise);
    }

    /** The names of its rules for the same judgment, from the outside in. */
    public List<String> rules() {
      List<String> names = new ArrayList<>();
      for (Deque<Proof> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
        if (pending.pop() instanceof OfJudgment next && next.judgment.equals(judgment)) {
          names.add(next.ruleName);
          for (int i = next.premises.size() - 1; i >= 0; i--) {
            pending.push(next.premises.get(i));
          }
        }
      }
      return names;
    }
  }

  /**
   * A side condition, with its metavariables filled in.
   *
   * @param value what it gave; null for a test
   */
  record Side(Supplier<Exp> expression, @Nullable Value value, boolean holds)
      implements Condition {}
}
