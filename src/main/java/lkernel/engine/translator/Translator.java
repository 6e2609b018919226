package lkernel.engine.translator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.exp.FrameShapes;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.engine.code.Code;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Instruction.Op;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Setup;
import org.jspecify.annotations.Nullable;

/**
 * Translates the body of one procedure, for one order. Procedures inside it wait until they run.
 */
public final class Translator {
  /**
   * A part that is nested deeper, or comes after more instructions, is translated separately and
   * only when it runs. A term that substitution built may be vast.
   */
  private static final int MAX_DEPTH = 200;

  private static final int MAX_INSTRUCTIONS = 4_000;

  /** In place of an operand: the code has returned. */
  static final int RETURNED = Integer.MIN_VALUE;

  private final Procedure procedure;
  private final Setup setup;
  private final boolean lazy;
  private final CodeBuilder code;
  private final Scopes scope;
  private final List<String> parameters;
  private final IdentityHashMap<Exp, Integer> closedTerms = new IdentityHashMap<>();

  private int depth;

  Translator(Procedure procedure, List<String> parameters, Setup setup) {
    this.procedure = procedure;
    this.setup = setup;
    this.lazy = setup.isLazy();
    this.parameters = parameters;
    this.code = new CodeBuilder(parameters.size() + procedure.captured.size());
    this.scope = new Scopes(code, setup);
    for (int i = 0; i < procedure.captured.size(); i++) {
      String name = procedure.captured.get(i);
      scope.bind(name, new Scopes.Slot(parameters.size() + i, procedure.located.contains(name)));
    }
  }

  public static Code translate(
      Procedure procedure, List<String> parameters, Exp body, Setup setup) {
    return new Translator(procedure, parameters, setup).translate(body);
  }

  private Code translate(Exp body) {
    if (body != procedure.source) {
      scope.enter(
          FrameShapes.ofCall((Exp.Lambda) procedure.source),
          IntStream.range(0, parameters.size()).toArray(),
          body.names()::assigns,
          body.names().hasLambda());
    }
    expression(body, true);
    return code.build(procedure);
  }

  /** Gives the operand that holds the value. It takes at most one more slot. */
  int expression(Exp exp, boolean tail) {
    setup.budget().poll();
    if (tail && !scope.unmade.isEmpty() && !exp.names().hasLambda()) {
      scope.unmade = List.of();
    }
    int base = code.height;
    depth++;
    int result = form(exp, tail);
    depth--;
    if (tail && result != RETURNED) {
      code.emit(Op.RETURN, null, result);
    } else if (result > base) {
      code.produce(Op.MOVE, base, null, result);
    }
    code.height = !tail && result >= base ? base + 1 : base;
    return tail ? RETURNED : Math.min(result, base);
  }

  private int form(Exp exp, boolean tail) {
    Scopes.Slot slot = local(exp);
    if (slot != null) {
      int local = slot.operand();
      boolean captured =
          local >= procedure.arity && local < procedure.arity + procedure.captured.size();
      if (slot.located()) {
        return read(local, tail, exp.span());
      }
      return lazy || (captured && procedure.capturesDelayed) ? force(local, tail) : local;
    }
    boolean compound = exp.asValue() == null && !exp.children().isEmpty() && exp.thunk() == null;
    boolean tooLarge =
        compound && (depth > MAX_DEPTH || (code.size() > MAX_INSTRUCTIONS && !isFlat(exp)));
    return tooLarge ? force(delay(exp), tail) : exp.accept(new Forms(tail));
  }

  private static boolean isFlat(Exp exp) {
    return exp.children().stream().allMatch(child -> child.children().isEmpty());
  }

  /** Translates one form, and gives the operand that holds its value. */
  private final class Forms implements ExpVisitor<Integer> {
    private final boolean tail;

    Forms(boolean tail) {
      this.tail = tail;
    }

    @Override
    public Integer visitLit(Exp.Lit lit) {
      // With renaming off, a parameter can capture a name in a closure that is inside a list.
      List<String> captured = scope.mentionedIn(lit);
      return captured.isEmpty()
          ? code.constant(lit.value())
          : close(Op.SUBSTITUTE, lit, 0, captured);
    }

    @Override
    public Integer visitPrimOp(Exp.PrimOp op) {
      Exp meant = setup.globals().resolve(op);
      if (op.redefinable()) {
        code.assume(op.primitive().name(), meant != op);
      }
      return meant == op ? code.constant(op.primitive()) : meant.accept(this);
    }

    @Override
    public Integer visitVarRef(Exp.VarRef variable) {
      int found = code.produce(Op.GLOBAL, code.height, variable).target;
      // An abbreviation is a term, which has yet to be evaluated.
      return setup.calculus().getsStuck() ? force(found, tail) : found;
    }

    @Override
    public Integer visitApp(Exp.App app) {
      return calls().application(app, tail);
    }

    @Override
    public Integer visitIf(Exp.If conditional) {
      return new Branches(Translator.this, code, scope)
          .cond(
              List.of(
                  new Exp.Clause(conditional.test(), List.of(conditional.then())),
                  new Exp.Clause(null, List.of(conditional.otherwise()))),
              tail);
    }

    @Override
    public Integer visitLambda(Exp.Lambda lambda) {
      List<String> captured = scope.capturedBy(lambda);
      return captured.isEmpty()
          ? closedTerms.computeIfAbsent(lambda, key -> code.constant(FlatClosure.of(lambda)))
          : close(Op.CLOSE, lambda, lambda.binders().size(), captured);
    }

    @Override
    public Integer visitLet(Exp.Let let) {
      return let(let, tail);
    }

    @Override
    public Integer visitCond(Exp.Cond cond) {
      return new Branches(Translator.this, code, scope).cond(cond.clauses(), tail);
    }

    @Override
    public Integer visitBegin(Exp.Begin begin) {
      return sequence(begin.children(), tail);
    }

    @Override
    public Integer visitLetrec(Exp.Letrec letrec) {
      return letrec(letrec, tail);
    }

    @Override
    public Integer visitLogic(Exp.Logic logic) {
      return form(logic.asConditional(), tail);
    }

    @Override
    public Integer visitSugar(Exp.Sugar sugar) {
      if (sugar.redefinable()) {
        code.assume(sugar.keyword(), setup.globals().defines(sugar.keyword()));
      }
      return form(setup.globals().meaningOf(sugar), tail);
    }

    @Override
    public Integer visitAssign(Exp.Assign assignment) {
      return assign(assignment);
    }

    @Override
    public Integer visitLoc(Exp.Loc location) {
      return read(code.constant(location.variable()), tail, null);
    }

    @Override
    public Integer visitShared(Exp.Shared copy) {
      return scope.mentionedIn(copy).isEmpty()
          ? force(delay(copy), tail)
          : form(copy.operand(), tail);
    }
  }

  private Calls calls() {
    return new Calls(this, code, scope, setup);
  }

  int delay(Exp exp) {
    List<String> captured =
        exp.thunk() != null && scope.mentionedIn(exp).isEmpty() ? List.of() : scope.capturedBy(exp);
    if (!captured.isEmpty()) {
      return close(Op.DELAY, exp, 0, captured);
    }
    return closedTerms.computeIfAbsent(
        exp,
        key ->
            code.constant(
                exp instanceof Exp.Shared copy
                    ? Delayed.of(copy.operand(), copy.thunk())
                    : Delayed.of(exp, null)));
  }

  private int close(Op op, Exp exp, int arity, List<String> captured) {
    scope.makeFrames();
    int[] operands = new int[captured.size()];
    Arrays.setAll(operands, i -> requireNonNull(scope.find(captured.get(i))).operand());
    Set<String> located =
        captured.stream()
            .filter(name -> requireNonNull(scope.find(name)).located())
            .collect(Collectors.toSet());
    return code.produce(
            op,
            code.height,
            new Procedure(exp, arity, captured, lazy || procedure.capturesDelayed, located),
            operands)
        .target;
  }

  /**
   * With renaming off, a parameter may have captured a primitive's name, which then counts as a
   * local variable.
   */
  Scopes.@Nullable Slot local(Exp exp) {
    return scope.find(Exp.nameOf(exp));
  }

  private int force(int operand, boolean tail) {
    return evaluate(Op.FORCE, operand, tail).target;
  }

  private int read(int location, boolean tail, @Nullable Span span) {
    Instruction read = evaluate(Op.READ, location, tail);
    read.span = span;
    return read.target;
  }

  private Instruction evaluate(Op op, int operand, boolean tail) {
    Instruction evaluation = code.produce(op, code.height, null, operand);
    evaluation.tail = tail;
    return evaluation;
  }

  int sequence(List<Exp> exps, boolean tail) {
    int base = code.height;
    for (Exp exp : exps.subList(0, exps.size() - 1)) {
      require(expression(exp, false), Value.class);
      code.height = base;
    }
    return expression(exps.get(exps.size() - 1), tail);
  }

  /** A let* is a let for each of its variables. */
  private int let(Exp.Let let, boolean tail) {
    int outer = scope.depth();
    int count = let.binders().size();
    int from = 0;
    while (from < count || (from == 0 && !let.sequential())) {
      int to = let.sequential() ? from + 1 : count;
      int[] operands = let.children().subList(from, to).stream().mapToInt(calls()::pass).toArray();
      scope.enter(
          FrameShapes.ofLet(
              let.binders().subList(from, to),
              to < count ? List.of() : let.children().subList(count, let.children().size())),
          operands,
          name -> let.names().hasAssignment() && let.assigns(name, to),
          let.names().hasLambda());
      from = Math.max(to, 1);
    }
    int result = sequence(let.children().subList(count, let.children().size()), tail);
    scope.leave(outer);
    return result;
  }

  private int letrec(Exp.Letrec letrec, boolean tail) {
    int outer = scope.depth();
    scope.enter(letrec);
    List<Exp> steps = new ArrayList<>(letrec.children());
    for (int i = 0; i < letrec.binders().size(); i++) {
      steps.set(i, new Exp.Assign(new Exp.VarRef(letrec.binders().get(i)), steps.get(i)));
    }
    int result = sequence(steps, tail);
    scope.leave(outer);
    return result;
  }

  private int assign(Exp.Assign assignment) {
    int base = code.height;
    int value = expression(assignment.value(), false);
    Scopes.Slot local = local(assignment.target());
    return (local == null
            ? code.produce(Op.ASSIGN, base, assignment.target(), value)
            : code.produce(Op.ASSIGN, base, null, value, local.operand()))
        .target;
  }

  /**
   * Where terms get stuck, checks a type before the next operand is evaluated. In L a wrong type is
   * an error, which the call itself reports.
   */
  void require(int operand, Class<?> type) {
    if (setup.calculus().getsStuck() && !type.isInstance(code.known(operand))) {
      code.emit(Op.REQUIRE, type, operand);
    }
  }
}
