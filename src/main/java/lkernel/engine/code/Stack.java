package lkernel.engine.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import org.jspecify.annotations.Nullable;

/** The interpreter's continuation: the frame that waits for a value, with those below it. */
public record Stack(@Nullable Activation top, int variant) implements Control.Continuation {
  public Stack {
    if (top != null) {
      top.capture();
    }
  }

  /** Whether a run can resume it. */
  public boolean fits(Setup setup) {
    return variant == setup.variant();
  }

  @Override
  public List<Primitive> marks() {
    List<Primitive> known = top == null ? List.of() : top.knownMarks();
    return known != null ? known : findMarks();
  }

  /** No frame of a continuation changes, so each works its marks out once. */
  private List<Primitive> findMarks() {
    Activation known = top;
    while (known != null && known.knownMarks() == null) {
      known = known.below;
    }
    List<Primitive> outer = known == null ? List.of() : requireNonNull(known.knownMarks());
    List<Primitive> inner = operators(top, known, Primitive.Trait.MARKS);
    List<Primitive> all =
        inner.isEmpty() ? outer : Stream.concat(inner.stream(), outer.stream()).toList();
    int passed = 0;
    for (Activation frame = top; frame != null && frame != known; frame = frame.below) {
      boolean marked = passed < inner.size();
      frame.rememberMarks(marked ? all.subList(passed, all.size()) : outer);
      passed += marked ? operators(frame, frame.below, Primitive.Trait.MARKS).size() : 0;
    }
    return all;
  }

  /**
   * The primitives with a trait whose operands are being evaluated, from the top down to a frame.
   */
  public static List<Primitive> operators(
      @Nullable Activation top, @Nullable Activation end, Primitive.Trait trait) {
    List<Primitive> found = new ArrayList<>();
    for (Activation frame = top; frame != null && frame != end; frame = frame.below) {
      for (Instruction.Operators each = frame.code.instructions[frame.pc].around;
          each != null;
          each = each.outer()) {
        if (frame.read(each.operand()) instanceof Primitive operator && operator.has(trait)) {
          found.add(operator);
        }
      }
    }
    return found;
  }
}
