package lkernel.engine.translator;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.engine.code.Instruction;

/** Translates a choice among clauses, whose values all end up in one slot. */
record Branches(Translator translator, CodeBuilder code, Scopes scope) {

  int cond(List<Exp.Clause> clauses, boolean tail) {
    if (!tail) {
      // The branches meet again, and must agree on what has been made.
      scope.makeFrames();
    }
    int base = code.height;
    List<Instruction> exits = new ArrayList<>();
    for (Exp.Clause clause : clauses) {
      if (clause.test() == null) {
        return join(translator.sequence(clause.body(), tail), base, exits, tail);
      }
      int test = translator.expression(clause.test(), false);
      translator.require(test, Value.Bool.class);
      Instruction toNext = code.emit(Instruction.Op.JUMP_IF_FALSE, null, test);
      List<Scopes.Unmade> unmade = scope.unmade;
      code.height = clause.body().isEmpty() ? code.height : base;
      deliver(
          clause.body().isEmpty() ? test : translator.sequence(clause.body(), tail), base, tail);
      if (!tail) {
        exits.add(code.emit(Instruction.Op.JUMP, null));
      }
      code.height = base;
      scope.unmade = unmade;
      toNext.target = code.size();
    }
    return join(code.constant(Value.Constant.VOID), base, exits, tail);
  }

  private void deliver(int result, int slot, boolean tail) {
    if (tail && result != Translator.RETURNED) {
      code.emit(Instruction.Op.RETURN, null, result);
    } else if (!tail && result != slot) {
      code.produce(Instruction.Op.MOVE, slot, null, result);
    }
  }

  private int join(int lastResult, int slot, List<Instruction> exits, boolean tail) {
    deliver(lastResult, slot, tail);
    exits.forEach(exit -> exit.target = code.size());
    return tail ? Translator.RETURNED : slot;
  }
}
