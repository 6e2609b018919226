package lkernel.primitives.procedures;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;

/** Collects primitives. A sample call gives each its name and its arity. */
public final class PrimitiveTable {
  private final Map<String, Primitive> primitives;
  private final Level standard;

  /** Every primitive, by its name. */
  public static Map<String, Primitive> all(Consumer<PrimitiveTable> moreOfScheme) {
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
    Set<String> basic = Set.copyOf(table.primitives.keySet());
    ListPrimitives.addExtrasTo(scheme);
    moreOfScheme.accept(scheme);
    table.primitives.forEach(
        (name, primitive) -> {
          if (!basic.contains(name)) {
            primitive.traits().add(Primitive.Trait.EXTRA);
          }
        });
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
  public void declare(Primitive.Trait trait, String... names) {
    Stream.of(names).forEach(name -> requireNonNull(primitives.get(name)).traits().add(trait));
  }

  /**
   * Adds a primitive.
   *
   * @param usage such as {@code (- x y …)} or {@code (log x [base])}: "y …" is any number of
   *     arguments, none too, and "[base]" is an optional one
   */
  void add(Level level, String usage, String help, Function<Arguments, Value> code) {
    add(level, arityOf(usage), usage, help, code);
  }

  private static Arity arityOf(String usage) {
    int count = (int) usage.chars().filter(c -> c == ' ').count();
    int optional = (int) usage.chars().filter(c -> c == '[').count();
    return usage.endsWith("…)")
        ? new Arity(count - 2, Arity.ANY)
        : new Arity(count - optional, count);
  }

  /** Adds a primitive that captures or replaces the continuation. */
  public void addControl(
      String usage,
      String help,
      BiFunction<Arguments, Control.Continuation, Control.Transfer> code) {
    String name = nameIn(usage);
    addControl(
        usage,
        help,
        (values, now, budget, world) ->
            code.apply(new Arguments(name, values, budget, world), now));
  }

  public void addControl(String usage, String help, Control code) {
    String name = nameIn(usage);
    primitives.put(
        name,
        new Primitive(
            name,
            standard,
            arityOf(usage),
            usage,
            help,
            code,
            EnumSet.of(Primitive.Trait.CONTROLS, Primitive.Trait.OBSERVABLE)));
  }

  /** Gives a primitive more names, under which its errors keep the first. */
  public void alias(String name, String... others) {
    Primitive first = requireNonNull(primitives.get(name));
    for (String other : others) {
      primitives.put(
          other,
          new Primitive(
              other,
              standard,
              first.arity(),
              first.usage().replace(name, other),
              "The same as " + name + ".",
              first.code(),
              EnumSet.copyOf(first.traits())));
    }
  }

  /** Adds one that is made elsewhere, such as the accessor of a built-in structure. */
  public void add(Primitive made, String usage, String help) {
    Set<Primitive.Trait> traits = EnumSet.copyOf(made.traits());
    traits.remove(Primitive.Trait.MADE_BY_PROGRAM);
    primitives.put(
        nameIn(usage),
        new Primitive(nameIn(usage), standard, made.arity(), usage, help, made.code(), traits));
  }

  private static String nameIn(String usage) {
    int space = usage.indexOf(' ');
    return usage.substring(1, space < 0 ? usage.length() - 1 : space);
  }

  /** Adds a primitive whose arity cannot be read off its sample call. */
  public void add(Arity arity, String usage, String help, Function<Arguments, Value> code) {
    add(standard, arity, usage, help, code);
  }

  private void add(
      Level level, Arity arity, String usage, String help, Function<Arguments, Value> code) {
    String name = nameIn(usage);
    Primitive.Code checked =
        (values, budget, world) -> code.apply(new Arguments(name, values, budget, world));
    Set<Primitive.Trait> traits = EnumSet.noneOf(Primitive.Trait.class);
    primitives.put(name, new Primitive(name, level, arity, usage, help, checked, traits));
  }

  public void add(String usage, String help, Function<Arguments, Value> code) {
    add(standard, usage, help, code);
  }

  /** Adds a question about one value of any type. */
  public void addTest(String name, String what, Predicate<Value> test) {
    add(
        "(" + name + " v)",
        "Whether v is " + what + ".",
        args -> Value.Bool.of(test.test(args.get(0))));
  }
}
