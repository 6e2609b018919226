package lkernel.syntax.scheme.print;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Compound;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;
import lkernel.syntax.Marks;
import lkernel.syntax.Numerals;
import lkernel.syntax.Printout;
import lkernel.syntax.scheme.datum.DatumReader;
import org.jspecify.annotations.Nullable;

/** Writes values as Racket does, and procedures as the lectures do. */
final class SchemeValueWriter implements ValueWriter {
  private final Printout out;
  private final boolean displaying;

  /** The names of mutable values. If there are none, each is written with its content. */
  private final @Nullable Function<Location<?>, String> boxNames;

  /** The values that hold themselves, which Racket labels #0=, #1=, … */
  private final List<Value> cyclic = new ArrayList<>();

  private final Set<Value> entered = new HashSet<>();

  /** A result writes (quote a) as 'a, and write and display do not. */
  private boolean abbreviates;

  SchemeValueWriter(
      Printout out, boolean displaying, @Nullable Function<Location<?>, String> boxNames) {
    this.boxNames = boxNames;
    this.out = out;
    this.displaying = displaying;
  }

  /** A first writing finds the cycles, since a label comes before its use. */
  void write(Value value, boolean withQuote) {
    abbreviates = withQuote;
    if (boxNames == null && !value.isData() && value instanceof Compound) {
      SchemeValueWriter scout = new SchemeValueWriter(out.blank(), displaying, null);
      scout.part(value);
      cyclic.addAll(scout.cyclic);
    }
    boolean needsQuote =
        value instanceof Compound || value instanceof Value.Symbol || value.isList();
    part(value, withQuote && needsQuote ? "'" : "");
  }

  @Override
  public void part(Value part) {
    part(part, "");
  }

  private void part(Value part, String quote) {
    if (out.isCut()) {
      return;
    }
    if (!(part instanceof Compound.Mutable mutable)) {
      out.text(quote);
      part.print(this);
    } else if (boxNames != null) {
      out.variable(boxNames.apply(mutable.cells().get(0)));
    } else if (!entered.add(part)) {
      if (!cyclic.contains(part)) {
        cyclic.add(part);
      }
      out.text("#" + cyclic.indexOf(part) + "#");
    } else {
      boolean labelled = cyclic.contains(part);
      out.text((labelled ? "#" + cyclic.indexOf(part) + "=" : "") + quote);
      part.print(this);
      if (!labelled) {
        entered.remove(part);
      }
    }
  }

  @Override
  public void code(Value value) {
    if (!(value instanceof Closure closure)) {
      new SchemeExpWriter(out, name -> false, boxNames).expression(Exp.of(value), Marks.NONE);
      return;
    }
    String after = closure instanceof Closure.Captioned captioned ? captioned.after : ">";
    out.open(closure instanceof Closure.Captioned captioned ? captioned.before : "<Closure ");
    if (after != null) {
      new SchemeExpWriter(out, name -> false, boxNames)
          .withoutAnnotations()
          .parametersAndBody(closure.lambda());
    }
    out.close(requireNonNullElse(after, ""));
  }

  @Override
  public void text(String text) {
    out.text(text);
  }

  @Override
  public void number(Num number) {
    out.number(number);
  }

  @Override
  public void string(String text) {
    if (displaying) {
      out.text(text);
    } else {
      out.string(text);
    }
  }

  @Override
  public void symbol(String name) {
    out.text(!displaying && needsBars(name) ? "|" + name + "|" : name);
  }

  /** Only string->symbol makes a name that would not read back as itself. */
  private static boolean needsBars(String name) {
    return name.isEmpty()
        || !name.chars().allMatch(DatumReader::isWordPart)
        || Result.attempt(() -> Numerals.parse(name, Budget.forMessage()) != null).orElse(false);
  }

  @Override
  public void list(Pair pair) {
    if (isQuotation(pair)) {
      out.text(requireNonNull(DatumReader.SIGNS.get(((Value.Symbol) pair.car()).name())));
      part(((Pair) pair.cdr()).car());
      return;
    }
    out.open("(");
    part(pair.car());
    Value rest = pair.cdr();
    while (rest instanceof Pair next && !isQuotation(next) && !out.isCut()) {
      out.softGap(1);
      part(next.car());
      rest = next.cdr();
    }
    if (rest != Value.Constant.EMPTY) {
      out.softGap(1);
      out.text(". ");
      part(rest);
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
