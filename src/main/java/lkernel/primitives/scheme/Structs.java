package lkernel.primitives.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.data.Struct;
import lkernel.core.data.StructType;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.text.Words;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.PrimitiveTable;
import org.jspecify.annotations.Nullable;

/**
 * The procedures that a {@code struct} defines, and what the macros for datatypes and patterns need
 * of structures.
 */
public final class Structs {
  private static final StructType POSN =
      new StructType(
          "posn",
          null,
          List.of("x", "y"),
          Set.of(StructType.Option.TRANSPARENT, StructType.Option.MAKE));

  private Structs() {}

  /** The code of a constructor, which also stands for its type. */
  public record Constructor(StructType type) implements Primitive.Code {
    @Override
    public Value apply(List<Value> arguments, Budget budget, World world) {
      return world.made(type.make(arguments, world.store()));
    }
  }

  /** The code of a predicate. */
  public record Test(StructType type) implements Primitive.Code {
    @Override
    public Value apply(List<Value> arguments, Budget budget, World world) {
      return Value.Bool.of(type.hasInstance(arguments.get(0)));
    }
  }

  /** The code of an accessor, or given a second argument, of a mutator. */
  public record Field(StructType type, int index, String procedure) implements Primitive.Code {
    @Override
    public Value apply(List<Value> arguments, Budget budget, World world) {
      Struct struct = instance(type, procedure, arguments, budget, world);
      return arguments.size() == 1
          ? struct.get(index)
          : world.assign(((Struct.InStore) struct).cell(index), arguments.get(1));
    }
  }

  static void addTo(PrimitiveTable table) {
    table.add(
        "(#%struct name parent fields options)",
        "The constructor of a new structure.",
        args -> {
          StructType parent = args.get(1).isTrue() ? typeOf(args, 1) : null;
          return constructor(
              new StructType(name(args.get(0)), parent, names(args, 2), options(args, 3)));
        });
    table.add(
        "(#%variant datatype name fields options)",
        "The constructor of a variant.",
        args ->
            constructor(
                new StructType(
                    name(args.get(1)), null, names(args, 2), options(args, 3), name(args.get(0)))));
    table.add(
        "(#%predicate constructor)",
        "Its structure's predicate.", args -> predicate(typeOf(args, 0)));
    table.add(
        "(#%accessor constructor n)",
        "The accessor of its own nth field.",
        args -> accessor(typeOf(args, 0), (int) args.position(1)));
    table.add(
        "(#%mutator constructor n)",
        "The mutator of its own nth field.",
        args -> mutator(typeOf(args, 0), (int) args.position(1)));
    table.add(
        "(#%datatype-of v)",
        "The name of the datatype that v is of, or #f.",
        args ->
            args.get(0) instanceof Struct struct && !struct.type().datatype().isEmpty()
                ? new Value.Symbol(struct.type().datatype())
                : Value.Bool.FALSE);
    table.add(
        "(#%fits? v constructor name n)",
        "Whether a pattern for a structure with n fields fits v.", Structs::fits);
    table.add(
        "(#%field v n)",
        "The nth field of a structure.",
        args -> args.get(0, Struct.class, "a structure").get((int) args.position(1)));
    table.add(
        "(#%parts v)",
        "The name and the fields of a transparent structure, or #f.",
        args ->
            args.get(0) instanceof Struct struct && struct.type().has(StructType.Option.TRANSPARENT)
                ? new Pair(new Value.Symbol(struct.type().name()), Pair.list(struct.parts()))
                : Value.Bool.FALSE);
    table.add(
        "(#%copy constructor v fields values)",
        "An instance like v, with these values in these fields.", Structs::copy);
    table.declare(Primitive.Trait.READS_STORE, "#%field", "#%parts", "#%copy");
    table.declare(Primitive.Trait.WRITES_STORE, "#%copy");
    StructType pair = StructType.MUTABLE_PAIR;
    table.add(constructor(pair), "(mcons a b)", "A mutable pair, which is no pair to car and cdr.");
    table.add(predicate(pair), "(mpair? v)", "Whether mcons made v.");
    for (int i = 0; i < 2; i++) {
      String field = pair.fields().get(i);
      table.add(accessor(pair, i), "(" + field + " mpair)", "That part of a mutable pair.");
      table.add(
          mutator(pair, i),
          "(set-" + field + "! mpair v)",
          "Puts v in that part of a mutable pair.");
    }
    table.add(constructor(POSN), "(#%posn x y)", "A position.");
    table.add(constructor(StructType.STREAM), "(#%stream first rest)", "A stream of two promises.");
    table.add(predicate(StructType.STREAM), "(#%stream? v)", "Whether stream-cons made v.");
  }

  private static String name(Value symbol) {
    return symbol instanceof Value.Symbol named ? named.name() : "?";
  }

  private static List<String> names(Arguments args, int index) {
    return args.items(index).stream().map(Structs::name).toList();
  }

  private static Set<StructType.Option> options(Arguments args, int index) {
    List<String> given = names(args, index);
    return Stream.of(StructType.Option.values())
        .filter(option -> given.contains(option.name().toLowerCase(Locale.ROOT)))
        .collect(Collectors.toSet());
  }

  /** Null unless it is a constructor. */
  public static @Nullable StructType madeBy(@Nullable Value value) {
    return value instanceof Primitive primitive
            && primitive.code() instanceof Constructor constructor
        ? constructor.type()
        : null;
  }

  private static Value copy(Arguments args) {
    StructType type = typeOf(args, 0);
    List<Value> parts =
        new ArrayList<>(
            instance(type, "struct-copy", List.of(args.get(1)), args.budget(), args.world())
                .parts()
                .subList(0, type.size()));
    List<String> fields = names(args, 2);
    for (int i = 0; i < fields.size(); i++) {
      int place = type.fields().lastIndexOf(fields.get(i));
      if (place < type.inherited() || fields.indexOf(fields.get(i)) < i) {
        throw Failure.of(
            ErrorKind.TYPE,
            place < type.inherited()
                ? "{} has no field {} of its own."
                : "The copy of {} sets {} twice.",
            type.name(),
            fields.get(i));
      }
      parts.set(place, args.items(3).get(i));
    }
    return new Constructor(type).apply(parts, args.budget(), args.world());
  }

  private static StructType typeOf(Arguments args, int index) {
    StructType type = madeBy(args.get(index));
    if (type != null) {
      return type;
    }
    throw Failure.of(ErrorKind.TYPE, "{} is not the name of a structure.", args.get(index));
  }

  /** A variant's constructor checks its fields, and so is a closure. It is known by its name. */
  private static Value fits(Arguments args) {
    boolean isStruct = args.get(1) instanceof Primitive;
    StructType type = args.get(0) instanceof Struct struct ? struct.type() : null;
    boolean isVariant =
        type != null && !type.datatype().isEmpty() && type.name().equals(name(args.get(2)));
    StructType wanted = isStruct ? typeOf(args, 1) : type;
    if (wanted != null && (isStruct || isVariant) && wanted.fields().size() != args.position(3)) {
      throw Failure.of(
          ErrorKind.ARITY,
          "{} has {}, but the pattern has {}.",
          wanted.name(),
          Words.count(wanted.fields().size(), "field"),
          args.position(3));
    }
    return Value.Bool.of(isStruct ? typeOf(args, 1).hasInstance(args.get(0)) : isVariant);
  }

  static Primitive constructor(StructType type) {
    Primitive made =
        Primitive.made(
            type.constructor(),
            new Arity(type.fields().size(), type.fields().size()),
            new Constructor(type));
    if (type.has(StructType.Option.MUTABLE)) {
      made.traits().add(Primitive.Trait.WRITES_STORE);
    }
    return made;
  }

  static Primitive predicate(StructType type) {
    return Primitive.made(type.name() + "?", new Arity(1, 1), new Test(type));
  }

  private static String fieldName(StructType type, int own) {
    return (type.has(StructType.Option.PAIR) ? "" : type.name() + "-")
        + type.fields().get(type.inherited() + own);
  }

  static Primitive accessor(StructType type, int own) {
    String name = fieldName(type, own);
    Primitive.Code code = new Field(type, type.inherited() + own, name);
    return type.has(StructType.Option.MUTABLE)
        ? Primitive.made(name, new Arity(1, 1), code, Primitive.Trait.READS_STORE)
        : Primitive.made(name, new Arity(1, 1), code);
  }

  private static Primitive mutator(StructType type, int own) {
    String name = "set-" + fieldName(type, own) + "!";
    return Primitive.made(
        name,
        new Arity(2, 2),
        new Field(type, type.inherited() + own, name),
        Primitive.Trait.WRITES_STORE,
        Primitive.Trait.OBSERVABLE);
  }

  private static Struct instance(
      StructType type, String procedure, List<Value> values, Budget budget, World world) {
    if (!type.hasInstance(values.get(0))) {
      boolean isNamesake =
          values.get(0) instanceof Struct other && other.type().name().equals(type.name());
      Failure failure =
          new Arguments(procedure, values, budget, world)
              .wrong(
                  0,
                  type.has(StructType.Option.PAIR)
                      ? "a mutable pair"
                      : "an instance of " + type.name());
      throw isNamesake
          ? failure.hint("Each run of a struct makes a new type. Make the value again.")
          : failure;
    }
    return (Struct) values.get(0);
  }
}
