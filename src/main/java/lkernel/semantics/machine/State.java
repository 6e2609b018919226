package lkernel.semantics.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Call;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A state of the machine: one evaluation, and all that waits for its value. States never change, so
 * a view can keep one.
 *
 * @param deep whether the normal form is wanted, and not just a value
 * @param call the innermost call that is pending
 * @param tookSteps whether this evaluation has been of more than names, constants and lambdas
 * @param continuation null for the evaluation that gives the result of the run
 */
public record State(
    Exp exp,
    Frame frame,
    boolean deep,
    @Nullable Call call,
    boolean tookSteps,
    @Nullable Continuation continuation) {
  /** A premise with its value. */
  public record Found(Exp premise, Value value, boolean tookSteps, @Nullable Found earlier) {}

  /**
   * An evaluation that waits for a value. Two are told apart by identity.
   *
   * @param task the premises that it asked for, or the thunk that is to keep the value
   * @param frame where the premises are evaluated
   * @param received how many of them have their values
   * @param found those values and any earlier ones, the latest first
   */
  public record Continuation(
      State waiting, Task task, Frame frame, int received, @Nullable Found found) {
    public @Nullable Continuation outer() {
      return waiting.continuation;
    }

    List<Value> values() {
      Value[] values = new Value[received];
      Found each = found;
      for (int i = received - 1; i >= 0; i--) {
        values[i] = requireNonNull(each).value;
        each = each.earlier;
      }
      return Arrays.asList(values);
    }
  }

  /** Whether the machine finds the value of such an expression in passing. */
  public static boolean isAtomic(Exp exp) {
    return exp.operator() == null
        && (exp instanceof Exp.Leaf || exp.asValue() != null || exp.thunk() != null);
  }

  /**
   * The evaluation that this one is a premise of; null at the top. It stays the same across tail
   * calls.
   */
  public @Nullable Continuation receiver() {
    Continuation receiver = continuation;
    while (receiver != null && !(receiver.task instanceof Task.Premises)) {
      receiver = receiver.outer();
    }
    return receiver;
  }

  /** The primitives with a trait whose operands are being evaluated, innermost first. */
  List<Primitive> operators(Primitive.Trait trait) {
    List<Primitive> found = new ArrayList<>();
    for (Continuation top = continuation; top != null; top = top.outer()) {
      if (top.task instanceof Task.Premises premises
          && premises.operator() != null
          && premises.operator().has(trait)) {
        found.add(premises.operator());
      }
    }
    return found;
  }

  /** The same evaluation, going on as that of another expression. */
  State becoming(Exp next, Frame in, @Nullable Call during) {
    return new State(next, in, deep, during, tookSteps || !isAtomic(next), continuation);
  }

  State returningTo(Continuation receiver) {
    return new State(exp, frame, deep, call, tookSteps, receiver);
  }
}
