package lkernel.engine;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.engine.code.Activation;
import lkernel.engine.code.Instruction;
import org.jspecify.annotations.Nullable;

/** The interpreter's continuation: the frame that waits for a value, with those below it. */
record Stack(@Nullable Activation top, int variant) implements Control.Continuation {
  Stack {
    if (top != null) {
      top.isCaptured = true;
    }
  }

  @Override
  public List<Primitive> marks() {
    return operators(top, Primitive.Trait.MARKS);
  }

  /** The primitives with a trait whose operands are being evaluated, innermost first. */
  static List<Primitive> operators(@Nullable Activation top, Primitive.Trait trait) {
    List<Primitive> found = new ArrayList<>();
    for (Activation frame = top; frame != null; frame = frame.below) {
      for (Instruction.Operators each = frame.code.instructions[frame.pc].around;
          each != null;
          each = each.outer()) {
        if (frame.code.read(each.operand(), frame.slots) instanceof Primitive operator
            && operator.has(trait)) {
          found.add(operator);
        }
      }
    }
    return found;
  }
}
