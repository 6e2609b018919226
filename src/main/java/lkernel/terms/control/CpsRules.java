package lkernel.terms.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;

/**
 * What each form becomes in continuation-passing style, given what is to be done with its value.
 */
record CpsRules(Cps cps, Continuation then) implements ExpVisitor<Exp> {
  @Override
  public Exp visitLit(Exp.Lit lit) {
    return then.with(lit);
  }

  @Override
  public Exp visitPrimOp(Exp.PrimOp op) {
    return then.with(op);
  }

  @Override
  public Exp visitVarRef(Exp.VarRef variable) {
    return then.with(variable);
  }

  @Override
  public Exp visitApp(Exp.App app) {
    return cps.all(
        app.children(),
        parts -> {
          if (!Subexpression.isCall(app, same -> same)) {
            return then.with(app.with(List.of(), parts));
          }
          boolean isApply = parts.get(0).asValue() instanceof Primitive;
          String callee = Exp.nameOf(app.children().get(isApply && parts.size() > 1 ? 1 : 0));
          Exp continuation =
              cps.reified(
                  then, callee == null ? "res" : callee.replaceAll("^#%|[$]$", "") + "-res");
          List<Exp> call = new ArrayList<>(parts);
          call.add(
              isApply
                  ? cps.primitive(
                      "append", call.remove(call.size() - 1), cps.primitive("list", continuation))
                  : continuation);
          return app.with(List.of(), call);
        });
  }

  @Override
  public Exp visitIf(Exp.If conditional) {
    return cps.all(
        List.of(conditional.test()),
        test -> branches(test.get(0), conditional.then(), conditional.otherwise()));
  }

  private Exp branches(Exp test, Exp yes, Exp no) {
    if (then instanceof Continuation.Unwritten && !cps.makesCall(yes) && !cps.makesCall(no)) {
      return then.with(new Exp.If(test, cps.direct(yes), cps.direct(no)));
    }
    return cps.sharing(
        then, shared -> new Exp.If(test, cps.convert(yes, shared), cps.convert(no, shared)));
  }

  /** The initial expressions of a let or a letrec, and then its converted body. */
  private List<Exp> block(List<Exp> inits, Exp body, Continuation inner) {
    return Stream.concat(inits.stream(), Exp.statements(cps.convert(body, inner)).stream())
        .toList();
  }

  @Override
  public Exp visitLambda(Exp.Lambda lambda) {
    return then.with(cps.direct(lambda));
  }

  @Override
  public Exp visitLet(Exp.Let let) {
    int count =
        let.children().stream().limit(let.binders().size()).anyMatch(cps::makesCall)
            ? let.boundAtOnce()
            : let.binders().size();
    List<String> names = let.binders().subList(0, count);
    Exp body =
        count == let.binders().size()
            ? Exp.sequence(let.children().subList(count, let.children().size()))
            : let.scope();
    boolean sequential = let.sequential() && count > 1;
    return cps.all(
        let.children().subList(0, count),
        values ->
            cps.outside(
                names, then, inner -> new Exp.Let(sequential, names, block(values, body, inner))));
  }

  @Override
  public Exp visitCond(Exp.Cond cond) {
    return cps.sharing(then, shared -> clauses(cond.clauses(), shared));
  }

  @Override
  public Exp visitBegin(Exp.Begin begin) {
    List<Exp> exps = begin.children();
    int first = 0;
    while (first < exps.size() - 1 && !cps.makesCall(exps.get(first))) {
      first++;
    }
    List<Exp> sequence = new ArrayList<>(exps.subList(0, first).stream().map(cps::direct).toList());
    List<Exp> rest = exps.subList(first + 1, exps.size());
    sequence.addAll(
        Exp.statements(
            cps.convert(
                exps.get(first),
                rest.isEmpty()
                    ? then
                    : new Continuation.Unwritten(
                        ignored -> followedBy(ignored, cps.convert(Exp.sequence(rest), then))))));
    return Exp.sequence(sequence);
  }

  @Override
  public Exp visitLetrec(Exp.Letrec letrec) {
    // From the first expression that makes a call on, each variable gets its value by a set!.
    List<Exp> children = new ArrayList<>();
    List<Exp> body = new ArrayList<>();
    for (int i = 0; i < letrec.binders().size(); i++) {
      Exp init = letrec.children().get(i);
      boolean waits = !body.isEmpty() || cps.makesCall(init);
      children.add(waits ? nothing() : cps.direct(init));
      if (waits) {
        body.add(new Exp.Assign(new Exp.VarRef(letrec.binders().get(i)), init));
      }
    }
    body.addAll(letrec.body());
    return cps.outside(
        letrec.binders(),
        then,
        inner -> letrec.with(letrec.binders(), block(children, Exp.sequence(body), inner)));
  }

  @Override
  public Exp visitAssign(Exp.Assign assignment) {
    return cps.all(
        List.of(assignment.value()),
        value -> then.with(new Exp.Assign(assignment.target(), value.get(0))));
  }

  @Override
  public Exp visitLogic(Exp.Logic logic) {
    return cps.makesCall(logic)
        ? cps.convert(logic.asConditional(), then)
        : then.with(cps.direct(logic));
  }

  @Override
  public Exp visitSugar(Exp.Sugar sugar) {
    return cps.convert(sugar.expansion(), then);
  }

  @Override
  public Exp visitLoc(Exp.Loc location) {
    return then.with(location);
  }

  @Override
  public Exp visitShared(Exp.Shared copy) {
    return cps.convert(copy.operand(), then);
  }

  private static Exp followedBy(Exp first, Exp rest) {
    return first instanceof Exp.Leaf
        ? rest
        : new Exp.Begin(Stream.concat(Stream.of(first), Exp.statements(rest).stream()).toList());
  }

  /** The clauses stay a cond up to one whose test makes a call, or gives the value. */
  private Exp clauses(List<Exp.Clause> clauses, Continuation shared) {
    List<Exp.Clause> converted = new ArrayList<>();
    int next = 0;
    for (; next < clauses.size() && isPlain(clauses.get(next)); next++) {
      converted.add(
          new Exp.Clause(
              cps.direct(requireNonNull(clauses.get(next).test())),
              Exp.statements(cps.convert(Exp.sequence(clauses.get(next).body()), shared))));
    }
    Exp otherwise =
        next == clauses.size()
            ? shared.with(nothing())
            : startingWith(clauses.get(next), clauses.subList(next + 1, clauses.size()), shared);
    converted.add(new Exp.Clause(null, Exp.statements(otherwise)));
    return next == 0 ? otherwise : Exp.Cond.of(converted);
  }

  private boolean isPlain(Exp.Clause clause) {
    return clause.test() != null && !clause.body().isEmpty() && !cps.makesCall(clause.test());
  }

  private Exp startingWith(Exp.Clause clause, List<Exp.Clause> others, Continuation shared) {
    if (clause.test() == null) {
      return cps.convert(Exp.sequence(clause.body()), shared);
    }
    Function<Exp, Exp> choose =
        test ->
            choice(
                test,
                clause.body().isEmpty()
                    ? shared.with(test)
                    : cps.convert(Exp.sequence(clause.body()), shared),
                clauses(others, shared));
    return cps.all(
        List.of(clause.test()),
        test ->
            clause.body().isEmpty() && !(test.get(0) instanceof Exp.Leaf)
                ? cps.named(test.get(0), choose::apply)
                : choose.apply(test.get(0)));
  }

  /** An if, unless a branch has several expressions or is a cond itself. */
  private static Exp choice(Exp test, Exp consequent, Exp otherwise) {
    List<Exp.Clause> clauses =
        new ArrayList<>(List.of(new Exp.Clause(test, Exp.statements(consequent))));
    if (otherwise instanceof Exp.Cond cond) {
      clauses.addAll(cond.clauses());
      return Exp.Cond.of(clauses);
    }
    clauses.add(new Exp.Clause(null, Exp.statements(otherwise)));
    boolean single = clauses.stream().allMatch(clause -> clause.body().size() == 1);
    return single ? new Exp.If(test, consequent, otherwise) : Exp.Cond.of(clauses);
  }

  /** L2 has no void. */
  private Exp nothing() {
    return cps.dialect.level().includes(Level.L3)
        ? new Exp.Lit(Value.Constant.VOID)
        : Exp.Cond.of(List.of());
  }
}
