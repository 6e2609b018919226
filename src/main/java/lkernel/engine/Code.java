package lkernel.engine;

import java.util.List;

/**
 * The instructions of a procedure. They work on slots: the parameters, what was captured, and then
 * temporaries that come and go like a stack.
 */
final class Code {
  final Procedure procedure;
  final Instruction[] instructions;
  final Object[] constants;
  final int slots;

  Code(Procedure procedure, List<Instruction> instructions, List<Object> constants, int slots) {
    this.procedure = procedure;
    this.instructions = instructions.toArray(new Instruction[0]);
    this.constants = constants.toArray();
    this.slots = slots;
  }

  /** An operand is a slot's number, or the complement of a constant's. */
  Object read(int operand, Object[] from) {
    return operand >= 0 ? from[operand] : constants[~operand];
  }
}
