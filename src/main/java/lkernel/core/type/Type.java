package lkernel.core.type;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A type expression. Types share structure and can print exponentially large, so they are compared
 * by identity.
 */
public sealed interface Type {
  String ARROW = "->";
  String PAIR = "Pair";
  String LIST = "List";
  String BOX = "Box";
  String NUMBER = "number";
  String BOOLEAN = "boolean";
  String STRING = "string";
  String SYMBOL = "symbol";
  String VOID = "void";

  String name();

  default List<Type> parts() {
    return List.of();
  }

  static Type of(String constructor, @Nullable Origin origin, Type... parts) {
    return new Constructed(constructor, List.of(parts), origin);
  }

  static Type procedure(List<? extends Type> parameters, Type result, @Nullable Origin origin) {
    return new Constructed(
        ARROW, Stream.concat(parameters.stream(), Stream.of(result)).toList(), origin);
  }

  default boolean is(String constructor) {
    return this instanceof Constructed && name().equals(constructor);
  }

  /**
   * The same with each variable replaced. It is for types as they were written, which are small.
   */
  default Type replacing(Function<Variable, Type> replacement) {
    return this instanceof Constructed built
        ? built.with(parts().stream().map(part -> part.replacing(replacement)).toList())
        : replacement.apply((Variable) this);
  }

  /**
   * Why a type is there, for error messages.
   *
   * @param words such as "the constant", which the source text of the span follows
   */
  record Origin(String words, @Nullable Span span) {}

  /** An unknown. Two are different even if they have one name. */
  final class Variable implements Type {
    private final String name;
    private final boolean written;

    /** {@code written} says that the user chose the name. */
    public Variable(String name, boolean written) {
      this.name = name;
      this.written = written;
    }

    public static Variable fresh() {
      return new Variable("T", false);
    }

    @Override
    public String name() {
      return name;
    }

    public boolean isWritten() {
      return written;
    }
  }

  /** A constructor with its parts. Those of a procedure are its parameters, and then its result. */
  final class Constructed implements Type {
    private final String name;
    private final List<Type> parts;
    private final @Nullable Origin origin;

    public Constructed(String name, List<Type> parts, @Nullable Origin origin) {
      this.name = name;
      this.parts = parts;
      this.origin = origin;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<Type> parts() {
      return parts;
    }

    public @Nullable Origin origin() {
      return origin;
    }

    public Constructed with(List<Type> others) {
      return others.equals(parts) ? this : new Constructed(name, others, origin);
    }
  }
}
