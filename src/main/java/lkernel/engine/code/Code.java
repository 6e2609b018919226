package lkernel.engine.code;

import java.util.List;

/**
 * The instructions of a procedure. They work on slots: the parameters, what was captured, and then
 * temporaries that come and go like a stack.
 */
public final class Code {
  public final Procedure procedure;
  public final Instruction[] instructions;
  public final Object[] constants;
  public final int slots;

  public Code(
      Procedure procedure, List<Instruction> instructions, List<Object> constants, int slots) {
    this.procedure = procedure;
    this.instructions = instructions.toArray(new Instruction[0]);
    this.constants = constants.toArray();
    this.slots = slots;
  }

  /** An operand is a slot's number, or the complement of a constant's. */
  public Object read(int operand, Object[] from) {
    return operand >= 0 ? from[operand] : constants[~operand];
  }
}
