package lkernel.syntax.scheme;

import lkernel.core.Closure;
import lkernel.core.Num;
import lkernel.core.Pair;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.syntax.Printout;

/** Writes values as Racket does, and procedures as the lectures do. */
final class SchemeValueWriter {
  private final Printout out;
  private final boolean displaying;

  SchemeValueWriter(Printout out, boolean displaying) {
    this.out = out;
    this.displaying = displaying;
  }

  void quoted(Value value) {
    if (value instanceof Pair || value instanceof Value.Symbol || value == Value.Constant.EMPTY) {
      out.text("'");
    }
    datum(value);
  }

  void datum(Value value) {
    if (out.isCut()) {
      return;
    }
    if (value instanceof Pair pair) {
      pair(pair);
    } else if (value instanceof Num number) {
      out.number(number);
    } else if (value instanceof Value.Str string && !displaying) {
      out.string(string.text());
    } else if (value instanceof Closure closure) {
      out.open("<Closure ");
      new SchemeExpWriter(out, name -> false).parametersAndBody(closure.lambda());
      out.close(">");
    } else {
      out.text(word(value));
    }
  }

  private static String word(Value value) {
    if (value instanceof Value.Str string) {
      return string.text();
    }
    if (value instanceof Value.Symbol symbol) {
      return symbol.name();
    }
    if (value instanceof Primitive primitive) {
      return "<prim-op " + primitive.name() + ">";
    }
    if (value instanceof Value.Bool) {
      return value.isTrue() ? "#t" : "#f";
    }
    return value == Value.Constant.EMPTY ? "()" : "#<void>";
  }

  private void pair(Pair pair) {
    if (isQuotation(pair)) {
      out.text("'");
      datum(((Pair) pair.cdr()).car());
      return;
    }
    out.open("(");
    datum(pair.car());
    Value rest = pair.cdr();
    while (rest instanceof Pair next && !isQuotation(next) && !out.isCut()) {
      out.softGap(1);
      datum(next.car());
      rest = next.cdr();
    }
    if (rest != Value.Constant.EMPTY) {
      out.softGap(1);
      out.text(". ");
      datum(rest);
    }
    out.close(")");
  }

  private boolean isQuotation(Pair pair) {
    return !displaying
        && pair.car() instanceof Value.Symbol head
        && head.name().equals("quote")
        && pair.cdr() instanceof Pair rest
        && rest.cdr() == Value.Constant.EMPTY;
  }
}
