package lkernel.engine.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.Calculus;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Num;
import lkernel.core.Order;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.engine.code.Instruction.Op;
import org.jspecify.annotations.Nullable;

/**
 * Translates the body of one procedure, for one order. Procedures inside it wait until they run.
 */
final class Translator {
  /**
   * Past these, a part becomes a procedure of its own: a term that substitution built may be vast.
   */
  private static final int MAX_DEPTH = 200;

  private static final int MAX_INSTRUCTIONS = 4_000;

  /** In place of an operand: the code has returned. */
  private static final int RETURNED = Integer.MIN_VALUE;

  private final Procedure procedure;
  private final Setup setup;
  private final boolean lazy;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Object> constants = new ArrayList<>();
  private final Map<String, Integer> scope = new HashMap<>();
  private final IdentityHashMap<Exp, Integer> closedTerms = new IdentityHashMap<>();
  private Instruction.@Nullable Operators around;
  private int height;
  private int slots;
  private int depth;

  Translator(Procedure procedure, List<String> parameters, Setup setup) {
    this.procedure = procedure;
    this.setup = setup;
    this.lazy = setup.order() != Order.APPLICATIVE;
    parameters.forEach(name -> scope.put(name, height++));
    procedure.captured.forEach(name -> scope.put(name, height++));
    slots = height;
  }

  Code translate(Exp body) {
    expression(body, true);
    return new Code(procedure, instructions, constants, slots);
  }

  /** Gives the operand that holds the value. It takes at most one more slot. */
  private int expression(Exp exp, boolean tail) {
    setup.budget().poll();
    int base = height;
    depth++;
    int result = form(exp, tail);
    depth--;
    if (tail && result != RETURNED) {
      emit(Op.RETURN, null, result);
    } else if (result > base) {
      produce(Op.MOVE, base, null, result);
    }
    height = !tail && result >= base ? base + 1 : base;
    return tail ? RETURNED : Math.min(result, base);
  }

  private int form(Exp exp, boolean tail) {
    Integer local = local(exp);
    if (local != null) {
      boolean captured =
          local >= procedure.arity && local < procedure.arity + procedure.captured.size();
      return lazy || (captured && procedure.capturesDelayed) ? force(local, tail) : local;
    }
    if (exp instanceof Exp.VarRef variable) {
      int found = produce(Op.GLOBAL, height, variable).target;
      return setup.calculus() == Calculus.SCHEME ? found : force(found, tail);
    }
    if (exp.asValue() != null) {
      return value(exp);
    }
    if (exp instanceof Exp.Shared copy) {
      return captures(copy).isEmpty() ? force(delay(copy), tail) : form(copy.operand(), tail);
    }
    boolean tooLarge =
        depth > MAX_DEPTH || (instructions.size() > MAX_INSTRUCTIONS && !isFlat(exp));
    return tooLarge ? force(delay(exp), tail) : compound(exp, tail);
  }

  private static boolean isFlat(Exp exp) {
    return exp.children().stream().allMatch(child -> child.children().isEmpty());
  }

  private int compound(Exp exp, boolean tail) {
    if (exp instanceof Exp.App app) {
      return application(app, tail);
    }
    if (exp instanceof Exp.If conditional) {
      return cond(
          List.of(
              new Exp.Clause(conditional.test(), List.of(conditional.then())),
              new Exp.Clause(null, List.of(conditional.otherwise()))),
          tail);
    }
    if (exp instanceof Exp.Cond cond) {
      return cond(cond.clauses(), tail);
    }
    return exp instanceof Exp.Let let ? let(let, tail) : sequence(exp.children(), tail);
  }

  /** A primitive's name is a variable too where renaming was off and a binder captured it. */
  private @Nullable Integer local(Exp exp) {
    return scope.get(Exp.nameOf(exp));
  }

  private int value(Exp exp) {
    if (!(exp instanceof Exp.Lambda lambda)) {
      return constant(requireNonNull(exp.asValue()));
    }
    List<String> captured = captures(lambda);
    return captured.isEmpty()
        ? closedTerms.computeIfAbsent(lambda, key -> constant(FlatClosure.of(lambda)))
        : close(Op.CLOSE, lambda, lambda.binders().size(), captured);
  }

  private int delay(Exp exp) {
    List<String> captured = captures(exp);
    if (!captured.isEmpty()) {
      return close(Op.DELAY, exp, 0, captured);
    }
    return closedTerms.computeIfAbsent(
        exp,
        key ->
            constant(
                exp instanceof Exp.Shared copy
                    ? Delayed.of(copy.operand(), copy.thunk())
                    : Delayed.of(exp, null)));
  }

  private int close(Op op, Exp exp, int arity, List<String> captured) {
    int[] operands = new int[captured.size()];
    Arrays.setAll(operands, i -> requireNonNull(scope.get(captured.get(i))));
    return produce(
            op,
            height,
            new Procedure(exp, arity, captured, lazy || procedure.capturesDelayed),
            operands)
        .target;
  }

  private List<String> captures(Exp exp) {
    List<String> captured = new ArrayList<>(exp.names().list());
    captured.retainAll(scope.keySet());
    return captured;
  }

  private int force(int operand, boolean tail) {
    Instruction force = produce(Op.FORCE, height, null, operand);
    force.tail = tail;
    return force.target;
  }

  /** An operand as it is passed to a closure. */
  private int pass(Exp operand) {
    Integer local = local(operand);
    if (!lazy || (local == null && operand.asValue() != null)) {
      return expression(operand, false);
    }
    int base = height;
    int delayed = local != null ? local : delay(operand);
    return setup.order() == Order.NEED ? produce(Op.SHARE, base, null, delayed).target : delayed;
  }

  private int application(Exp.App app, boolean tail) {
    int base = height;
    int[] operands = new int[app.children().size()];
    operands[0] = expression(app.operator(), false);
    Primitive primitive =
        operands[0] < 0 && constants.get(~operands[0]) instanceof Primitive known ? known : null;
    require(operands[0], primitive == null ? Closure.class : Primitive.class);
    Instruction.Operators outer = around;
    around = new Instruction.Operators(operands[0], outer);
    for (int i = 1; i < operands.length; i++) {
      operands[i] =
          primitive == null
              ? pass(app.children().get(i))
              : expression(app.children().get(i), false);
      if (primitive != null) {
        require(operands[i], Num.class);
      }
    }
    if (lazy && primitive == null) {
      forceIfPrimitive(operands);
    }
    around = outer;
    Object global =
        app.operator() instanceof Exp.VarRef && local(app.operator()) == null
            ? app.operator()
            : null;
    Instruction call =
        primitive == null
            ? produce(Op.CALL, base, global, operands)
            : produce(Op.PRIMITIVE, base, Intrinsic.of(primitive, operands.length - 1), operands);
    call.span = app.span();
    call.tail = tail;
    return base;
  }

  /** Only when the code runs is it known whether this operator needs its operands' values. */
  private void forceIfPrimitive(int[] operands) {
    for (int i = 1; i < operands.length; i++) {
      boolean shared =
          operands[i] < 0
              ? constants.get(~operands[i]) instanceof Delayed
              : scope.containsValue(operands[i]);
      operands[i] = shared ? produce(Op.MOVE, height, null, operands[i]).target : operands[i];
    }
    Instruction skip = emit(Op.JUMP_UNLESS_PRIMITIVE, null, operands[0]);
    for (int i = 1; i < operands.length; i++) {
      if (operands[i] >= 0) {
        emit(Op.FORCE, null, operands[i]).target = operands[i];
      }
      require(operands[i], Num.class);
    }
    skip.target = instructions.size();
  }

  private int cond(List<Exp.Clause> clauses, boolean tail) {
    int base = height;
    List<Instruction> exits = new ArrayList<>();
    for (Exp.Clause clause : clauses) {
      if (clause.test() == null) {
        return join(sequence(clause.body(), tail), base, exits, tail);
      }
      int test = expression(clause.test(), false);
      require(test, Value.Bool.class);
      Instruction toNext = emit(Op.JUMP_IF_FALSE, null, test);
      height = clause.body().isEmpty() ? height : base;
      deliver(clause.body().isEmpty() ? test : sequence(clause.body(), tail), base, tail);
      if (!tail) {
        exits.add(emit(Op.JUMP, null));
      }
      height = base;
      toNext.target = instructions.size();
    }
    return join(constant(Value.Constant.VOID), base, exits, tail);
  }

  private void deliver(int result, int slot, boolean tail) {
    if (tail && result != RETURNED) {
      emit(Op.RETURN, null, result);
    } else if (!tail && result != slot) {
      produce(Op.MOVE, slot, null, result);
    }
  }

  private int join(int lastResult, int slot, List<Instruction> exits, boolean tail) {
    deliver(lastResult, slot, tail);
    exits.forEach(exit -> exit.target = instructions.size());
    return tail ? RETURNED : slot;
  }

  private int sequence(List<Exp> exps, boolean tail) {
    int base = height;
    for (Exp exp : exps.subList(0, exps.size() - 1)) {
      require(expression(exp, false), Value.class);
      height = base;
    }
    return expression(exps.get(exps.size() - 1), tail);
  }

  private int let(Exp.Let let, boolean tail) {
    List<String> names = let.binders();
    Map<String, @Nullable Integer> hidden = new HashMap<>();
    int[] operands = new int[names.size()];
    int bound = 0;
    for (int i = 0; i < names.size(); i++) {
      operands[i] = pass(let.children().get(i));
      for (; bound < let.bindersOver(i + 1); bound++) {
        Integer before = scope.put(names.get(bound), operands[bound]);
        if (!hidden.containsKey(names.get(bound))) {
          hidden.put(names.get(bound), before);
        }
      }
    }
    int result = sequence(let.children().subList(names.size(), let.children().size()), tail);
    hidden.forEach((name, before) -> scope.compute(name, (key, inner) -> before));
    return result;
  }

  /** What is an error in L is a stuck term in the lambda calculus, and stops it sooner. */
  private void require(int operand, Class<?> type) {
    if (setup.calculus() != Calculus.SCHEME
        && !(operand < 0 && type.isInstance(constants.get(~operand)))) {
      emit(Op.REQUIRE, type, operand);
    }
  }

  private int constant(Object value) {
    constants.add(value);
    return ~(constants.size() - 1);
  }

  private Instruction produce(Op op, int slot, @Nullable Object subject, int... operands) {
    Instruction instruction = emit(op, subject, operands);
    instruction.target = slot;
    height = slot + 1;
    slots = Math.max(slots, height);
    return instruction;
  }

  private Instruction emit(Op op, @Nullable Object subject, int... operands) {
    instructions.add(new Instruction(op, operands, subject, height, around));
    return instructions.get(instructions.size() - 1);
  }
}
