package lkernel.engine.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.text.Span;
import lkernel.engine.intrinsic.Intrinsic;
import org.jspecify.annotations.Nullable;

/** One step of a procedure's code. */
public final class Instruction {
  private static final int MOST_CALLEES = 3;

  /** What an instruction does. Unless it says otherwise, it puts a value in its target slot. */
  public enum Op {
    MOVE,
    /** Looks up its subject, a variable. */
    GLOBAL,
    /** Makes a closure of its subject, a procedure, that captures the operands. */
    CLOSE,
    /** The same for a delayed operand. */
    DELAY,
    /**
     * Substitutes the operands in its subject: a list with closures that mention local variables.
     */
    SUBSTITUTE,
    /**
     * Makes a location for its subject, a {@link Declared}, that holds the operand if there is one.
     */
    LOCATE,
    /** The value in the operand, a location. */
    READ,
    /** Puts the first operand in the second, a location, or else in its subject, a global. */
    ASSIGN,
    /**
     * Makes a frame of its subject, a {@link Frame.Shape}, that extends the first operand and holds
     * the others.
     */
    FRAME,
    /** In need order, ties the copies of a delayed operand together. */
    SHARE,
    /** Evaluates the operand if it is delayed. */
    FORCE,
    /** Applies the first operand, a primitive that is known beforehand, to the others. */
    PRIMITIVE,
    /**
     * Applies the first operand to the others. Its subject is the operator's name, if that is
     * global.
     */
    CALL,
    /** Makes the run stuck unless the operand is of the class that is its subject. */
    REQUIRE,
    /** These go to their target, an instruction. */
    JUMP,
    JUMP_IF_FALSE,
    JUMP_UNLESS_PRIMITIVE,
    RETURN
  }

  /** A variable that gets a location. */
  public record Declared(String name, boolean assignable) {}

  /** The operators whose operands are being evaluated, innermost first. */
  public record Operators(int operand, @Nullable Operators outer) {}

  public final Op op;
  public final int[] operands;
  public final @Nullable Object subject;

  /** The subject, if it is one. A cast to an interface is slow. */
  public final @Nullable Intrinsic intrinsic;

  /** How many slots hold values when it starts. */
  public final int height;

  public final @Nullable Operators around;
  public int target;

  /** Whether a call or a force gives the value of the whole procedure. */
  public boolean tail;

  public @Nullable Span span;

  /** What a global was found to be, which holds for one run. */
  public @Nullable Object found;

  /**
   * For a call: the procedures that it has entered of late, the latest first. Bytecode calls those
   * directly.
   */
  public List<Procedure> callees = List.of();

  private @Nullable Procedure lastCallee;
  Code.@Nullable Stop stop;

  public Instruction(
      Op op, int[] operands, @Nullable Object subject, int height, @Nullable Operators around) {
    this.op = op;
    this.operands = operands;
    this.subject = subject;
    this.intrinsic = subject instanceof Intrinsic known ? known : null;
    this.height = height;
    this.around = around;
  }

  public void noteCallee(Procedure procedure) {
    if (procedure == lastCallee) {
      return;
    }
    lastCallee = procedure;
    if (!callees.contains(procedure)) {
      callees = Stream.concat(Stream.of(procedure), callees.stream()).limit(MOST_CALLEES).toList();
    }
  }

  public <T> T subject(Class<T> type) {
    return type.cast(requireNonNull(subject));
  }
}
