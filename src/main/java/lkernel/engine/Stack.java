package lkernel.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.engine.code.Activation;
import lkernel.engine.code.Instruction;
import org.jspecify.annotations.Nullable;

/** The interpreter's continuation: the frame that waits for a value, with those below it. */
record Stack(@Nullable Activation top, int variant) implements Control.Continuation {
  Stack {
    if (top != null) {
      top.capture();
    }
  }

  @Override
  public List<Primitive> marks() {
    // No frame of a continuation changes, so each works its marks out once.
    Activation known = top;
    while (known != null && known.knownMarks() == null) {
      known = known.below;
    }
    List<Primitive> outer = known == null ? List.of() : requireNonNull(known.knownMarks());
    List<Primitive> marks = operators(top, known, Primitive.Trait.MARKS);
    if (marks.isEmpty()) {
      for (Activation frame = top; frame != null && frame != known; frame = frame.below) {
        frame.rememberMarks(outer);
      }
      return outer;
    }
    return Stream.concat(marks.stream(), outer.stream()).toList();
  }

  /**
   * The primitives with a trait whose operands are being evaluated, from the top down to a frame.
   */
  static List<Primitive> operators(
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
