package lkernel.engine.code;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of a procedure. They work on slots: the parameters, what was captured, and then
 * temporaries that come and go like a stack.
 */
public final class Code {
  /**
   * An instruction at which bytecode can stop. If it is a call, bytecode can also go on with its
   * value.
   */
  public final class Stop extends EntryPoint {
    private final int pc;

    private Stop(int pc) {
      this.pc = pc;
    }

    public Code code() {
      return Code.this;
    }

    public int pc() {
      return pc;
    }

    public Instruction instruction() {
      return instructions[pc];
    }
  }

  public final Procedure procedure;
  public final Instruction[] instructions;
  public final Object[] constants;
  public final int slots;
  final @Nullable Instruction onlyPrimitive;

  /** The redefinable primitives in it, each with whether the user had defined its name. */
  public final Map<String, Boolean> redefinableNames;

  /** The last run in which those were found unchanged. */
  private long checkedIn;

  public Code(
      Procedure procedure,
      List<Instruction> instructions,
      List<Object> constants,
      int slots,
      Map<String, Boolean> redefinableNames) {
    this.redefinableNames = Map.copyOf(redefinableNames);
    this.procedure = procedure;
    this.instructions = instructions.toArray(new Instruction[0]);
    this.constants = constants.toArray();
    this.slots = slots;
    this.onlyPrimitive =
        instructions.size() <= 4 && procedure.arity == 0
            ? onlyPrimitive(instructions, procedure.captured.size())
            : null;
  }

  /**
   * For an operand such as (- n 1): its one primitive, with operands that are constants or captured
   * variables. Otherwise null.
   */
  private static @Nullable Instruction onlyPrimitive(List<Instruction> code, int variables) {
    int forced = 0;
    while (forced < code.size() && isForcing(code.get(forced), variables + forced)) {
      forced++;
    }
    if (code.size() != forced + 2
        || code.get(forced).op != Instruction.Op.PRIMITIVE
        || code.get(forced).subject == null) {
      return null;
    }
    int[] operands =
        IntStream.of(code.get(forced).operands)
            .map(
                operand ->
                    operand < variables ? operand : code.get(operand - variables).operands[0])
            .toArray();
    return new Instruction(Instruction.Op.PRIMITIVE, operands, code.get(forced).subject, 0, null);
  }

  private static boolean isForcing(Instruction each, int slot) {
    return each.op == Instruction.Op.FORCE && each.operands[0] >= 0 && each.target == slot;
  }

  /**
   * The slots for a call of a closure, with what it captured. The parameters are yet to be filled.
   */
  public Object[] slotsFor(FlatClosure closure) {
    Object[] fresh = new Object[slots];
    closure.copyCaptured(fresh, procedure.arity);
    return fresh;
  }

  public Stop stop(int pc) {
    Instruction instruction = instructions[pc];
    if (instruction.stop == null) {
      instruction.stop = new Stop(pc);
    }
    return instruction.stop;
  }

  /** An operand is a slot's number, or the complement of a constant's. */
  public Object read(int operand, Object[] from) {
    return operand >= 0 ? from[operand] : constants[~operand];
  }

  /** Whether its names mean in this run what they did when it was translated. */
  boolean fits(Setup setup) {
    if (checkedIn == setup.serial()) {
      return true;
    }
    for (Map.Entry<String, Boolean> late : redefinableNames.entrySet()) {
      if (setup.globals().defines(late.getKey()) != late.getValue()) {
        return false;
      }
    }
    checkedIn = setup.serial();
    return true;
  }
}
