package lkernel.rules;

import java.util.List;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** The ways in which some premises hold, one at a time. */
public interface Answers {
  /** One way: the metavariables' values, and what shows that each premise holds. */
  final class Answer {
    private final Value[] slots;
    private final List<Proof> supports;

    Answer(Value[] slots, List<Proof> supports) {
      this.slots = slots;
      this.supports = supports;
    }

    public Value[] slots() {
      return slots;
    }

    public List<Proof> supports() {
      return supports;
    }
  }

  /** Null when there are no more. */
  @Nullable Answer next();

  /** Where there was none: how far the best attempt got. */
  List<Proof> furthest();
}
