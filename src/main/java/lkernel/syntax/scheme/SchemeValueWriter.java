package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lkernel.core.Box;
import lkernel.core.Closure;
import lkernel.core.Num;
import lkernel.core.Pair;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.store.Location;
import lkernel.syntax.Numerals;
import lkernel.syntax.Printout;
import lkernel.syntax.scheme.datum.DatumReader;
import org.jspecify.annotations.Nullable;

/** Writes values as Racket does, and procedures as the lectures do. */
final class SchemeValueWriter {
  private final Printout out;
  private final boolean displaying;

  /** If there are none, a box is written with its content. */
  private final @Nullable Function<Location<?>, String> boxNames;

  /** The boxes that hold themselves, which Racket labels #0=, #1=, … */
  private final List<Box> cyclic = new ArrayList<>();

  private final Set<Box> entered = new HashSet<>();

  /** A result writes (quote a) as 'a, and write and display do not. */
  private boolean abbreviates;

  SchemeValueWriter(
      Printout out, boolean displaying, @Nullable Function<Location<?>, String> boxNames) {
    this.boxNames = boxNames;
    this.out = out;
    this.displaying = displaying;
  }

  void quoted(Value value) {
    write(value, true);
  }

  void unquoted(Value value) {
    write(value, false);
  }

  /** A first writing finds the cycles, since a label comes before its use. */
  private void write(Value value, boolean withQuote) {
    abbreviates = withQuote;
    if (boxNames == null && !value.isData() && (value instanceof Pair || value instanceof Box)) {
      SchemeValueWriter scout = new SchemeValueWriter(out.blank(), displaying, null);
      scout.datum(value);
      cyclic.addAll(scout.cyclic);
    }
    if (value instanceof Box box) {
      box(box, withQuote ? "'" : "");
    } else {
      quote(value, withQuote);
      datum(value);
    }
  }

  private void box(Box box, String quote) {
    if (boxNames != null) {
      out.variable(boxNames.apply(box));
      return;
    }
    if (!entered.add(box)) {
      if (!cyclic.contains(box)) {
        cyclic.add(box);
      }
      out.text("#" + cyclic.indexOf(box) + "#");
      return;
    }
    boolean labelled = cyclic.contains(box);
    out.text((labelled ? "#" + cyclic.indexOf(box) + "=" : "") + quote + "#&");
    datum(box.content());
    if (!labelled) {
      entered.remove(box);
    }
  }

  private void closure(Closure closure) {
    String after = closure instanceof Closure.Captioned captioned ? captioned.after() : ">";
    out.open(closure instanceof Closure.Captioned captioned ? captioned.before() : "<Closure ");
    if (after != null) {
      new SchemeExpWriter(out, name -> false, boxNames)
          .withoutAnnotations()
          .parametersAndBody(closure.lambda());
    }
    out.close(requireNonNullElse(after, ""));
  }

  private void quote(Value value, boolean wanted) {
    if (wanted
        && (value instanceof Pair
            || value instanceof Value.Symbol
            || value == Value.Constant.EMPTY)) {
      out.text("'");
    }
  }

  private void datum(Value value) {
    if (out.isCut()) {
      return;
    }
    if (value instanceof Pair pair) {
      pair(pair);
    } else if (value instanceof Num number) {
      out.number(number);
    } else if (value instanceof Value.Str string && !displaying) {
      out.string(string.text());
    } else if (value instanceof Value.Symbol symbol && !displaying && needsBars(symbol.name())) {
      out.text("|" + symbol.name() + "|");
    } else if (value instanceof Closure closure) {
      closure(closure);
    } else if (value instanceof Box box) {
      box(box, "");
    } else {
      out.text(word(value));
    }
  }

  /** Only string->symbol makes a name that would not read back as itself. */
  private static boolean needsBars(String name) {
    return name.isEmpty()
        || !name.chars().allMatch(DatumReader::isWordPart)
        || Result.attempt(() -> Numerals.parse(name, Budget.forMessage()) != null).orElse(false);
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
      out.text(requireNonNull(DatumReader.SIGNS.get(((Value.Symbol) pair.car()).name())));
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
    return abbreviates
        && pair.car() instanceof Value.Symbol head
        && DatumReader.SIGNS.containsKey(head.name())
        && pair.cdr() instanceof Pair rest
        && rest.cdr() == Value.Constant.EMPTY;
  }
}
