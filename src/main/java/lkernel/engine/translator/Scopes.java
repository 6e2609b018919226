package lkernel.engine.translator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.exp.FrameShapes;
import lkernel.core.value.Frame;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The variables in scope while a procedure is translated: the slot of each, and whether that holds
 * a location.
 */
final class Scopes {
  /** Where a variable is. */
  record Slot(int operand, boolean located) {}

  /** A frame that has its slot, but is not made yet. {@code depth} is that of its binding. */
  @SuppressWarnings("ArrayRecordComponent")
  record Unmade(Frame.Shape shape, int[] operands, int slot, int depth) {}

  /**
   * At this point of the code, the outermost first. A branch that makes no closure never makes
   * them.
   */
  List<Unmade> unmade = List.of();

  private final CodeBuilder code;
  private final boolean keepsFrames;
  private final boolean lazy;
  private final Map<String, Slot> slots = new HashMap<>();

  /** What each binding that is in force has hidden, the latest first. */
  private final Deque<Map.Entry<String, Optional<Slot>>> hidden = new ArrayDeque<>();

  Scopes(CodeBuilder code, Setup setup) {
    this.code = code;
    this.keepsFrames = setup.keepsFrames();
    this.lazy = setup.isLazy();
  }

  @Nullable Slot find(@Nullable String name) {
    return slots.get(name);
  }

  boolean isSlotOfAVariable(int operand) {
    return slots.containsValue(new Slot(operand, false));
  }

  void bind(String name, Slot slot) {
    hidden.push(Map.entry(name, Optional.ofNullable(slots.put(name, slot))));
  }

  int depth() {
    return hidden.size();
  }

  /** Takes back the bindings that were made since {@link #depth} was asked. */
  void leave(int depth) {
    while (hidden.size() > depth) {
      Map.Entry<String, Optional<Slot>> binding = hidden.pop();
      slots.compute(binding.getKey(), (name, inner) -> binding.getValue().orElse(null));
    }
    unmade = unmade.stream().filter(frame -> frame.depth() <= depth).toList();
  }

  /** Binds variables to operands for some code. One that the code assigns gets a location. */
  void enter(Frame.Shape shape, int[] operands, Predicate<String> assigned, boolean makesClosure) {
    List<String> names = shape.names();
    for (int i = 0; i < names.size(); i++) {
      boolean located = assigned.test(names.get(i));
      int operand = located ? locate(names.get(i), true, operands[i]) : operands[i];
      bind(names.get(i), new Slot(operand, located));
    }
    makeFrame(shape, makesClosure);
  }

  /** Binds a letrec's variables to empty locations. */
  void enter(Exp.Letrec letrec) {
    for (String name : letrec.binders()) {
      bind(name, new Slot(locate(name, letrec.assigns(name)), true));
    }
    makeFrame(FrameShapes.ofLetrec(letrec), letrec.names().hasLambda());
  }

  private int locate(String name, boolean assignable, int... content) {
    Instruction.Declared variable = new Instruction.Declared(name, assignable);
    return code.produce(Instruction.Op.LOCATE, code.height, variable, content).target;
  }

  /**
   * A frame can be seen later only through a closure or an operand that was made in it, so most
   * calls need none.
   */
  private void makeFrame(Frame.Shape shape, boolean makesClosure) {
    if (keepsFrames && (lazy || makesClosure)) {
      Slot outer = find(Procedure.FRAME);
      int[] operands =
          IntStream.concat(
                  IntStream.of(outer == null ? code.constant(Frame.GLOBAL) : outer.operand()),
                  shape.names().stream().mapToInt(name -> requireNonNull(find(name)).operand()))
              .toArray();
      int slot =
          (lazy
                  ? code.produce(Instruction.Op.FRAME, code.height, shape, operands)
                  : code.produce(Instruction.Op.MOVE, code.height, null, operands[0]))
              .target;
      bind(Procedure.FRAME, new Slot(slot, false));
      if (!lazy) {
        unmade =
            Stream.concat(unmade.stream(), Stream.of(new Unmade(shape, operands, slot, depth())))
                .toList();
      }
    }
  }

  /**
   * Comes before a closure is made; and before a call, so that frames are still made in the model's
   * order.
   */
  void makeFrames() {
    for (Unmade frame : unmade) {
      code.emit(Instruction.Op.FRAME, frame.shape(), frame.operands()).target = frame.slot();
    }
    unmade = List.of();
  }

  /** The variables in scope that a term mentions. */
  List<String> mentionedIn(Exp exp) {
    return exp.names().list().stream().filter(slots::containsKey).toList();
  }

  /**
   * What a closure or an operand of the term must keep: those variables, and the frame if there is
   * one.
   */
  List<String> capturedBy(Exp exp) {
    return keepsFrames && slots.containsKey(Procedure.FRAME)
        ? Stream.concat(mentionedIn(exp).stream(), Stream.of(Procedure.FRAME)).toList()
        : mentionedIn(exp);
  }
}
