package lkernel.engine.translator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.engine.code.Code;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import org.jspecify.annotations.Nullable;

/** The code of one procedure while it is translated. */
final class CodeBuilder {
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Object> constants = new ArrayList<>();
  private final Map<String, Boolean> redefinableNames = new HashMap<>();
  private int slots;

  /** How many slots hold values at this point of the code. */
  int height;

  /** The operators whose operands are being evaluated at this point. */
  Instruction.@Nullable Operators around;

  CodeBuilder(int variables) {
    height = variables;
    slots = variables;
  }

  Code build(Procedure procedure) {
    return new Code(procedure, instructions, constants, slots, redefinableNames);
  }

  /** Notes that the code is right only while this name stays defined, or undefined. */
  void assume(String name, boolean defined) {
    redefinableNames.put(name, defined);
  }

  /** The number of instructions so far, which is the position of the next. */
  int size() {
    return instructions.size();
  }

  /** What an operand holds, if it is a constant and not a slot. */
  @Nullable Object known(int operand) {
    return operand < 0 ? constants.get(~operand) : null;
  }

  int constant(Object value) {
    constants.add(value);
    return ~(constants.size() - 1);
  }

  Instruction produce(Instruction.Op op, int slot, @Nullable Object subject, int... operands) {
    Instruction instruction = emit(op, subject, operands);
    instruction.target = slot;
    height = slot + 1;
    slots = Math.max(slots, height);
    return instruction;
  }

  Instruction emit(Instruction.Op op, @Nullable Object subject, int... operands) {
    instructions.add(new Instruction(op, operands, subject, height, around));
    return instructions.get(instructions.size() - 1);
  }
}
