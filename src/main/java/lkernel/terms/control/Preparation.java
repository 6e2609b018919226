package lkernel.terms.control;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Heading;
import lkernel.core.type.Annotations;
import lkernel.terms.Renamer;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/**
 * Gets a term ready for conversion: no abbreviation is left, no primitive is a value, and each
 * global procedure has its new name.
 */
final class Preparation {
  private final Dialect dialect;
  private final Budget budget;
  private final BoundNames bound = new BoundNames();

  /** Every name in the term, bound or free. */
  final Set<String> names = new HashSet<>();

  /** The names that stand for more than one variable. */
  final Set<String> reused = new HashSet<>();

  final Set<String> declared = new HashSet<>();
  final Set<String> assigned = new HashSet<>();

  Preparation(Dialect dialect, Budget budget) {
    this.dialect = dialect;
    this.budget = budget;
  }

  Exp of(Exp written) {
    // A variable called f$ would capture what a global f becomes.
    Exp exp =
        Renamer.renameWhere(
            written,
            name ->
                name.endsWith(Dialect.SUFFIX)
                    && written.names().contains(name.substring(0, name.length() - 1)),
            budget);
    names.addAll(exp.names().list());
    return visit(exp, false, null);
  }

  private Exp visit(Exp written, boolean isOperator, @Nullable Exp receiver) {
    budget.poll();
    Exp exp = bound.contains(Exp.nameOf(written)) ? written : dialect.resolve(written);
    if (exp instanceof Exp.Sugar sugar) {
      return visit(sugar.expansion(), isOperator, receiver);
    }
    if (exp instanceof Exp.VarRef name && !bound.contains(name.name())) {
      return global(name, isOperator);
    }
    if (exp instanceof Exp.PrimOp op) {
      refuseUnconvertible(op.primitive());
      // A pattern needs a structure's constructor itself.
      return isOperator || "#%fits?".equals(Exp.nameOf(receiver)) ? op : wrapped(op, receiver);
    }
    if (exp instanceof Exp.Assign assignment) {
      assigned.add(requireNonNullElse(Exp.nameOf(assignment.target()), ""));
    }
    List<Exp> children = new ArrayList<>(exp.children());
    int entered = 0;
    for (int i = 0; i < children.size(); i++) {
      for (; entered < exp.bindersOver(i); entered++) {
        declare(exp.binders().get(entered));
      }
      boolean passedToApply =
          i == 1
              && children.get(0).asValue() instanceof Primitive primitive
              && primitive.redirects()
              && !Subexpression.isCall(exp, dialect::resolve);
      children.set(
          i,
          visit(
              children.get(i),
              exp.operator() != null && (i == 0 || passedToApply),
              exp.operator()));
    }
    exp.binders().forEach(bound::unbind);
    return exp.with(exp.binders(), children).annotated(Annotations.NONE);
  }

  private static void refuseUnconvertible(Primitive primitive) {
    if (primitive.has(Primitive.Trait.CONTROLS) && !primitive.name().equals("raise")) {
      throw Failure.magic("The conversion has no rule for handlers, dynamic-wind or eval.")
          .hint("It has one for call/cc. A handler can be passed as a second continuation.");
    }
    if (primitive.name().matches("#%(struct|variant)")) {
      throw Failure.magic("The conversion cannot take the definition of a structure.")
          .hint("Define it in an earlier cell. Its procedures then count as primitives.");
    }
  }

  private void declare(String name) {
    bound.bind(name);
    declared.add(name);
    if (!names.add(name)) {
      reused.add(name);
    }
  }

  private Exp global(Exp.VarRef name, boolean isOperator) {
    Exp.VarRef meant =
        (isOperator && !dialect.isData(name)) || dialect.isProcedure(name)
            ? dialect.converted(name)
            : name;
    names.add(meant.name());
    if (dialect.isAssigned(name.name())) {
      assigned.add(meant.name());
    }
    return meant;
  }

  private Exp wrapped(Exp.PrimOp op, @Nullable Exp receiver) {
    int count = dialect.operandsOf(op.primitive(), receiver);
    if (count == Arity.ANY) {
      Exp call =
          new Exp.App(
              List.of(
                  Exp.PrimOp.of(dialect.primitive("apply"), bound.contains("apply")),
                  op,
                  new Exp.VarRef("args")),
              null);
      return new Exp.Lambda(
          List.of("args"), List.of(call), new Heading(null, true, null), Annotations.NONE);
    }
    List<String> parameters =
        IntStream.range(0, count)
            .mapToObj(i -> count <= 3 ? "xyz".substring(i, i + 1) : "x" + (i + 1))
            .toList();
    return new Exp.Lambda(
        parameters,
        List.of(
            new Exp.App(
                Stream.<Exp>concat(Stream.of(op), parameters.stream().map(Exp.VarRef::new))
                    .toList(),
                null)));
  }
}
