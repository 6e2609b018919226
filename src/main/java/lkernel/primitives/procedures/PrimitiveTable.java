package lkernel.primitives.procedures;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;

/** Collects primitives. A sample call gives each its name and its arity. */
public final class PrimitiveTable {
  private final Map<String, Primitive> primitives;
  private final Level standard;

  /** Every primitive, by its name. */
  public static Map<String, Primitive> all() {
    PrimitiveTable table = new PrimitiveTable(new LinkedHashMap<>(), Level.L3);
    ArithmeticPrimitives.addTo(table);
    MathPrimitives.addTo(table);
    LogicPrimitives.addTo(table);
    ListPrimitives.addTo(table);
    TextPrimitives.addTo(table);
    BoxPrimitives.addTo(table);
    PrimitiveTable scheme = new PrimitiveTable(table.primitives, Level.SCHEME);
    ArithmeticPrimitives.addSchemesTo(scheme);
    MathPrimitives.addSchemesTo(scheme);
    LogicPrimitives.addSchemesTo(scheme);
    ListPrimitives.addSchemesTo(scheme);
    TextPrimitives.addSchemesTo(scheme);
    return table.primitives;
  }

  /** What some of those names mean in Scheme. */
  public static Map<String, Primitive> ownOfScheme() {
    PrimitiveTable table = new PrimitiveTable(new LinkedHashMap<>(), Level.L3);
    Equality.OF_SCHEME.addTo(table);
    return table.primitives;
  }

  private PrimitiveTable(Map<String, Primitive> primitives, Level standard) {
    this.primitives = primitives;
    this.standard = standard;
  }

  /** Gives a trait to primitives that have been added. */
  void declare(Primitive.Trait trait, String... names) {
    Stream.of(names).forEach(name -> requireNonNull(primitives.get(name)).traits().add(trait));
  }

  /**
   * Adds a primitive.
   *
   * @param usage such as {@code (- x y …)} or {@code (log x [base])}: "y …" is any number of
   *     arguments, none too, and "[base]" is an optional one
   */
  void add(Level level, String usage, String help, Function<Arguments, Value> code) {
    String[] words = usage.substring(1, usage.length() - 1).split(" ", -1);

    int count = words.length - 1;
    int least = usage.endsWith("])") ? count - 1 : count;
    Arity arity = usage.endsWith("…)") ? new Arity(count - 2, Arity.ANY) : new Arity(least, count);
    add(level, arity, usage, help, code);
  }

  /** Adds a primitive whose arity cannot be read off its sample call. */
  void add(Arity arity, String usage, String help, Function<Arguments, Value> code) {
    add(standard, arity, usage, help, code);
  }

  private void add(
      Level level, Arity arity, String usage, String help, Function<Arguments, Value> code) {
    String name = usage.split("[( )]", -1)[1];
    Primitive.Code checked =
        (values, budget, world) -> code.apply(new Arguments(name, values, budget, world));
    Set<Primitive.Trait> traits = EnumSet.noneOf(Primitive.Trait.class);
    primitives.put(name, new Primitive(name, level, arity, usage, help, checked, traits));
  }

  void add(String usage, String help, Function<Arguments, Value> code) {
    add(standard, usage, help, code);
  }

  /** Adds a question about one value of any type. */
  void addTest(String name, String what, Predicate<Value> test) {
    add(
        "(" + name + " v)",
        "Whether v is " + what + ".",
        args -> Value.Bool.of(test.test(args.get(0))));
  }
}
