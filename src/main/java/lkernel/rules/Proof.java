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

  /**
   * That of a judgment.
   *
   * @param result null if there is no derivation
   * @param wanted what the rule below needs, if this gave something else; otherwise empty
   */
  record OfJudgment(
      Judgment judgment,
      List<Value> inputs,
      @Nullable Value result,
      String ruleName,
      List<Proof> premises,
      long size,
      String wanted)
      implements Proof {
    OfJudgment unfitFor(String premise) {
      return new OfJudgment(judgment, inputs, result, ruleName, premises, size - 1, premise);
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
  record Side(Supplier<Exp> expression, @Nullable Value value, boolean holds) implements Proof {
    @Override
    public String ruleName() {
      return "";
    }

    @Override
    public List<Proof> premises() {
      return List.of();
    }

    @Override
    public long size() {
      return 0;
    }
  }
}
