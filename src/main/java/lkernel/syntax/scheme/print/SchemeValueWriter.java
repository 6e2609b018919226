package lkernel.syntax.scheme.print;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.data.HashWord;
import lkernel.core.data.StructType;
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
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.syntax.scheme.datum.DatumReader;
import org.jspecify.annotations.Nullable;

/** Writes values as Racket does, and procedures as the lectures do. */
final class SchemeValueWriter implements ValueWriter {
  private final Printout out;
  private final boolean displaying;

  /** The names of mutable values. If there are none, each is written with its content. */
  private final @Nullable Function<Location<?>, String> boxNames;

  /** The labels of the values that hold themselves, as in #0=(1 . #0#). */
  private final IdentityHashMap<@Nullable Value, Integer> labels = new IdentityHashMap<>();

  private ValueSurvey survey = new ValueSurvey();

  /** Whether it writes as How to Design Programs does: with no quoted list, and with decimals. */
  private boolean isForBeginners;

  /** A result writes (quote a) as 'a, and write and display do not. */
  private boolean abbreviates;

  SchemeValueWriter(
      Printout out, boolean displaying, @Nullable Function<Location<?>, String> boxNames) {
    this.boxNames = boxNames;
    this.out = out;
    this.displaying = displaying;
  }

  SchemeValueWriter forBeginners(boolean is) {
    isForBeginners = is;
    return this;
  }

  /** With a quote, it is written as a result is: as an expression that gives it. */
  void write(Value value, boolean withQuote) {
    abbreviates = withQuote;
    if (boxNames == null && value instanceof Compound && !value.isData()) {
      survey = new ValueSurvey(value);
    }
    Runnable write = withQuote ? () -> expression(value) : () -> part(value);
    // The survey does not look into closures, and one in mutable data may mention that data.
    if (Compound.now(value) instanceof Compound.Mutable mutable) {
      out.once(mutable, write);
    } else {
      write.run();
    }
  }

  private void expression(Value value) {
    if (!isNew(value)) {
      return;
    }
    if (value instanceof Compound compound
        && compound.isTransparent()
        && (isForBeginners || survey.needsCall(value))) {
      Value.Construction call = value instanceof Pair pair ? pairsAsCall(pair) : compound.asCall();
      items(
          "(" + call.primitive() + (call.arguments().isEmpty() ? "" : " "),
          call.arguments(),
          ")",
          this::expression);
      return;
    }
    boolean needsQuote =
        value instanceof Compound compound
            ? compound.isTransparent()
            : value instanceof Value.Symbol || value instanceof HashWord || value.isList();
    out.text(needsQuote ? "'" : "");
    value.print(this);
  }

  private Value.Construction pairsAsCall(Pair first) {
    List<Value> items = new ArrayList<>(List.of(first.car()));
    Value rest = first.cdr();
    for (;
        rest instanceof Pair pair && !survey.isCyclic(pair) && items.size() < Printer.MAX_LENGTH;
        rest = pair.cdr()) {
      items.add(pair.car());
    }
    if (rest == Value.Constant.EMPTY) {
      return new Value.Construction("list", items);
    }
    items.add(rest);
    return new Value.Construction(items.size() == 2 ? "cons" : "list*", items);
  }

  @Override
  public void part(Value part) {
    if (isNew(part)) {
      part.print(this);
    }
  }

  /**
   * Writes the name or the label that a value has, and tells whether the value itself must follow.
   */
  private boolean isNew(Value value) {
    Value now = Compound.now(value);
    if (boxNames != null && now instanceof Compound.Mutable mutable) {
      out.variable(boxNames.apply(mutable.cells().get(0)));
      return false;
    }
    if (survey.isCyclic(value)) {
      Integer earlier = labels.putIfAbsent(now, labels.size());
      out.text("#" + labels.get(now) + (earlier == null ? "=" : "#"));
      return earlier == null;
    }
    return !out.isCut();
  }

  @Override
  public void truth(boolean truth) {
    out.text(isForBeginners ? "#" + truth : "#" + String.valueOf(truth).charAt(0));
  }

  @Override
  public void either(String written, String displayed) {
    out.text(displaying ? displayed : written);
  }

  @Override
  public void group(String opener, List<Value> parts, String closer) {
    items(opener, parts, closer, this::part);
  }

  private void items(String opener, List<Value> items, String closer, Consumer<Value> write) {
    out.open(opener);
    for (int i = 0; i < items.size() && !out.isCut(); i++) {
      if (i > 0) {
        out.softGap(1);
      }
      write.accept(items.get(i));
    }
    out.close(closer);
  }

  @Override
  public void mutablePairs(Value first) {
    chain(first, "{", "}", StructType.MUTABLE_PAIR::hasInstance);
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
    if (isForBeginners) {
      out.text(BeginnerNumerals.of(number));
    } else {
      out.number(number);
    }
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
    chain(pair, "(", ")", rest -> rest instanceof Pair next && !isQuotation(next));
  }

  private void chain(Value first, String opener, String closer, Predicate<Value> goesOn) {
    out.open(opener);
    Value rest = first;
    for (boolean isFirst = true;
        isFirst || (goesOn.test(rest) && !isSetApart(rest) && !out.isCut());
        isFirst = false) {
      if (!isFirst) {
        out.softGap(1);
      }
      List<Value> parts = ((Compound) rest).parts();
      part(parts.get(0));
      rest = parts.get(1);
    }
    if (rest != Value.Constant.EMPTY) {
      out.softGap(1);
      out.text(". ");
      part(rest);
    }
    out.close(closer);
  }

  private boolean isSetApart(Value rest) {
    return survey.isCyclic(rest)
        || (boxNames != null && Compound.now(rest) instanceof Compound.Mutable);
  }

  private boolean isQuotation(Pair pair) {
    return abbreviates
        && pair.car() instanceof Value.Symbol head
        && DatumReader.SIGNS.containsKey(head.name())
        && pair.cdr() instanceof Pair rest
        && rest.cdr() == Value.Constant.EMPTY;
  }
}
