package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The primitives that the lambda calculus borrows for the lectures' examples. */
public final class CalculusBuiltins implements Vocabulary {
  public static final String PRINT_INT = "print_int";
  public static final CalculusBuiltins ALL = new CalculusBuiltins();

  private static final Set<String> OPERATORS = Set.of("+", "-", "*", "=", "<");

  private final Primitive printInt =
      new Primitive(
          PRINT_INT,
          Level.L3,
          new Arity(1, 1),
          "print_int n",
          "Prints the integer, and gives ().",
          requireNonNull(Builtins.ALL.primitive("display")).code(),
          Set.of(Primitive.Trait.OBSERVABLE));

  private CalculusBuiltins() {}

  @Override
  public @Nullable Primitive primitive(String name) {
    if (name.equals(PRINT_INT)) {
      return printInt;
    }
    return OPERATORS.contains(name) ? Builtins.ALL.primitive(name) : null;
  }

  @Override
  public @Nullable Level levelOf(String name) {
    return primitive(name) == null ? null : Level.L3;
  }
}
