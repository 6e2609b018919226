package lkernel.engine.translator;

import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.value.Num;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Instruction.Op;
import lkernel.engine.code.Setup;
import lkernel.engine.intrinsic.Intrinsic;

/** Translates applications, and passes operands as the order in force does. */
record Calls(Translator translator, CodeBuilder code, Scopes scope, Setup setup) {
  /** An operand as it is passed to a closure. */
  int pass(Exp operand) {
    Scopes.Slot local = translator.local(operand);

    if (!setup.isLazy() || (local == null && operand.isFixedValue())) {
      return translator.expression(operand, false);
    }
    int base = code.height;
    int delayed = local != null && !local.located() ? local.operand() : translator.delay(operand);
    return setup.order() == Order.NEED
        ? code.produce(Op.SHARE, base, null, delayed).target
        : delayed;
  }

  int application(Exp.App app, boolean tail) {
    int base = code.height;
    int[] operands = new int[app.children().size()];
    operands[0] = translator.expression(app.operator(), false);
    Primitive primitive =
        code.known(operands[0]) instanceof Primitive known && known.isPlain() ? known : null;
    translator.require(operands[0], primitive == null ? Closure.class : Primitive.class);
    Instruction.Operators outer = code.around;
    code.around = new Instruction.Operators(operands[0], outer);
    for (int i = 1; i < operands.length; i++) {
      operands[i] =
          primitive == null
              ? pass(app.children().get(i))
              : translator.expression(app.children().get(i), false);
      if (primitive != null) {
        translator.require(operands[i], Num.class);
      }
    }
    if (setup.isLazy() && primitive == null) {
      forceIfPrimitive(operands);
    }
    code.around = outer;
    if (primitive == null) {
      scope.makeFrames();
    }
    Object global =
        app.operator() instanceof Exp.VarRef && translator.local(app.operator()) == null
            ? app.operator()
            : null;
    Instruction call =
        primitive == null
            ? code.produce(Op.CALL, base, global, operands)
            : code.produce(
                Op.PRIMITIVE, base, Intrinsic.of(primitive, operands.length - 1), operands);
    call.span = app.span();
    call.tail = tail;
    return base;
  }

  /** Only when the code runs is it known whether this operator needs its operands' values. */
  private void forceIfPrimitive(int[] operands) {
    for (int i = 1; i < operands.length; i++) {
      boolean shared =
          operands[i] < 0
              ? code.known(operands[i]) instanceof Delayed
              : scope.isSlotOfAVariable(operands[i]);
      operands[i] =
          shared ? code.produce(Op.MOVE, code.height, null, operands[i]).target : operands[i];
    }
    Instruction skip = code.emit(Op.JUMP_UNLESS_PRIMITIVE, null, operands[0]);
    for (int i = 1; i < operands.length; i++) {
      if (operands[i] >= 0) {
        code.emit(Op.FORCE, null, operands[i]).target = operands[i];
      }
      translator.require(operands[i], Num.class);
    }
    skip.target = code.size();
  }
}
