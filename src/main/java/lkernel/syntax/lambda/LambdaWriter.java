package lkernel.syntax.lambda;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.type.Type;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.syntax.Marks;
import lkernel.syntax.Printout;
import lkernel.syntax.TypeWriter;

/** Writes terms of the lambda calculus, with no more parentheses than its conventions need. */
final class LambdaWriter {
  /** How tightly a term holds together. The operators' levels lie between the first two. */
  static final int OPEN_ENDED = 0;

  private static final int APPLICATION = LambdaParser.OPERATORS.size() + 1;
  private static final int ATOM = APPLICATION + 1;
  private static final int INDENT = 2;

  /**
   * Bounds the recursion. The length limit does not, since f a b c … is walked down to f before
   * anything is written.
   */
  private static final int MAX_DEPTH = 50_000;

  private final Printout out;
  private final Predicate<String> defined;

  /** The variables in scope that hide true or false. */
  private final Deque<String> hiding = new ArrayDeque<>();

  private int depth;

  LambdaWriter(Printout out, Predicate<String> defined) {
    this.out = out;
    this.defined = defined;
  }

  /** Writes the term, in parentheses if it holds together less tightly than its place needs. */
  void term(Exp whole, Marks outer, int needed) {
    write(whole, outer, needed, true);
  }

  /**
   * Unless it is {@code grouped}, the term breaks into lines only together with the term around it.
   */
  private void write(Exp whole, Marks outer, int needed, boolean grouped) {
    if (out.isCut()) {
      return;
    }
    if (depth >= MAX_DEPTH) {
      out.text("…");
      return;
    }
    depth++;
    Exp exp = Exp.unshared(whole);
    Marks marks = outer.within(whole);
    boolean parenthesised = tightness(exp) < needed;
    boolean opens = (grouped || parenthesised) && !exp.children().isEmpty();
    out.startMarks(marks);
    out.text(parenthesised ? "(" : "");
    if (opens) {
      out.open("");
    }
    form(exp, marks);
    if (opens) {
      out.close("");
    }
    out.text(parenthesised ? ")" : "");
    out.endMarks(marks);
    depth--;
  }

  private static int tightness(Exp exp) {
    if (exp instanceof Exp.App app) {
      return app.children().size() == 3 ? operatorLevel(app) : APPLICATION;
    }
    boolean negative =
        exp.asValue() instanceof Num.Int small
            ? small.value() < 0
            : exp.asValue() instanceof Num.Big big && big.value().signum() < 0;
    return exp.children().isEmpty() && !negative ? ATOM : OPEN_ENDED;
  }

  private static String operator(Exp.App operation) {
    return requireNonNull(Exp.nameOf(operation.operator()));
  }

  private static int operatorLevel(Exp.App operation) {
    int level = 0;
    while (!LambdaParser.OPERATORS.get(level).contains(operator(operation))) {
      level++;
    }
    return level + 1;
  }

  /** The lambda calculus has only these few forms, and lets and sequences look alike in it. */
  private void form(Exp exp, Marks marks) {
    if (exp instanceof Exp.Lambda lambda) {
      lambda(lambda, marks);
    } else if (exp.asValue() != null) {
      constant(exp.asValue());
    } else if (exp.children().isEmpty()) {
      out.variable(requireNonNull(Exp.nameOf(exp)));
    } else {
      switch (exp.position(0).part()) {
        case OPERATOR -> application((Exp.App) exp, marks);
        case TEST -> conditional(exp, marks);
        case BINDING, SEQUENCE -> let(exp, marks);
        default -> throw new IllegalArgumentException("The lambda calculus has no such form");
      }
    }
  }

  private void conditional(Exp exp, Marks marks) {
    for (int i = 0; i < exp.children().size(); i++) {
      if (i > 0) {
        out.gap(0);
      }
      out.text(List.of("if ", "then ", "else ").get(i));
      term(exp.children().get(i), marks.child(i), OPEN_ENDED);
    }
  }

  private void application(Exp.App app, Marks marks) {
    int level = tightness(app);
    int last = app.children().size() - 1;
    Exp left = app.children().get(last - 1);
    write(left, marks.child(last - 1), level, tightness(Exp.unshared(left)) != level);
    if (level != APPLICATION) {
      out.softGap(0);
      out.text(operator(app) + " ");
    } else if (Exp.unshared(left).children().isEmpty()) {
      out.text(" ");
    } else {
      out.gap(INDENT);
    }
    term(app.children().get(last), marks.child(last), level + 1);
  }

  private void lambda(Exp.Lambda lambda, Marks marks) {
    out.text("λ");
    out.variable(lambda.binders().get(0));
    annotation(lambda);
    out.text(".");
    boolean curried = Exp.unshared(lambda.body()) instanceof Exp.Lambda;
    if (curried) {
      out.text(" ");
    } else {
      out.gap(INDENT);
    }
    under(
        lambda.binders().get(0), () -> write(lambda.body(), marks.child(0), OPEN_ENDED, !curried));
  }

  private void let(Exp exp, Marks marks) {
    String name = exp.binders().isEmpty() ? "_" : exp.binders().get(0);
    out.text("let ");
    out.variable(name);
    annotation(exp);
    out.text(" = ");
    term(exp.children().get(0), marks.child(0), OPEN_ENDED);
    out.text(" in");
    out.gap(0);
    under(name, () -> term(exp.children().get(1), marks.child(1), OPEN_ENDED));
  }

  private void annotation(Exp form) {
    Type type = form.annotations().of(0);
    if (type != null) {
      out.text(":");
      new TypeWriter(out, true).write(type);
    }
  }

  private void under(String binder, Runnable body) {
    boolean hides = binder.equals("true") || binder.equals("false");
    if (hides) {
      hiding.push(binder);
    }
    body.run();
    if (hides) {
      hiding.pop();
    }
  }

  private void constant(Value value) {
    if (value instanceof Num number) {
      out.text(
          number instanceof Num.Int small && defined.test(Long.toString(small.value())) ? "#" : "");
      out.number(number);
    } else if (value instanceof Primitive primitive) {
      out.text((defined.test(primitive.name()) ? Primitive.PREFIX : "") + primitive.name());
    } else if (value instanceof Value.Bool truth) {
      String name = truth.isTrue() ? "true" : "false";
      out.text((defined.test(name) || hiding.contains(name) ? "#" : "") + name);
    } else {
      out.text("()");
    }
  }
}
