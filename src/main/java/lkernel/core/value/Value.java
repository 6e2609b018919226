package lkernel.core.value;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.type.Type;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * What an evaluation ends in. Each kind of value compares and prints itself, and one with parts is
 * a {@link Compound}. No other class lists the kinds, so a new one needs only what the compiler
 * asks of it here.
 */
public interface Value extends Held {
  /** The names in the expression that builds this value. */
  Names names();

  /** The same, when finding them may take long, as it does for a closure of the engine's. */
  default Names names(Budget budget) {
    return names();
  }

  /** Whether a quotation can spell this value: it holds no procedure, location or void. */
  boolean isData();

  /** Whether the two are one value, as {@code eq?} asks. */
  boolean isSame(Value other);

  /** The constructor of its type, such as {@link Type#NUMBER}. */
  String typeName();

  void print(ValueWriter out);

  /** A call that gives an equal value: of a primitive, or of a structure's constructor. */
  record Construction(String primitive, List<Value> arguments, boolean isBuiltIn) {
    public Construction(String primitive, List<Value> arguments) {
      this(primitive, arguments, true);
    }
  }

  /** How an expression spells it if it is no data; null if it has a name or its own syntax. */
  default @Nullable Construction construction() {
    return null;
  }

  /** Only {@code #f} is false. */
  default boolean isTrue() {
    return this != Bool.FALSE;
  }

  default boolean isProcedure() {
    return typeName().equals(Type.ARROW);
  }

  /** Whether this is the empty list, or pairs that end in it. */
  default boolean isList() {
    return Pair.isList(this);
  }

  /** Data with no parts, whose {@code equals} says whether two are the same. */
  interface Atom extends Value {
    @Override
    default Names names() {
      return Names.NONE;
    }

    @Override
    default boolean isData() {
      return true;
    }

    @Override
    default boolean isSame(Value other) {
      return equals(other);
    }
  }

  /** The booleans. */
  enum Bool implements Atom {
    FALSE,
    TRUE;

    public static Bool of(boolean truth) {
      return truth ? TRUE : FALSE;
    }

    @Override
    public String typeName() {
      return Type.BOOLEAN;
    }

    @Override
    public void print(ValueWriter out) {
      out.truth(this == TRUE);
    }
  }

  /** A string. */
  record Str(String text) implements Atom {
    public Str {
      Platform.CURRENT.allocated((long) Character.BYTES * text.length());
    }

    @Override
    public String typeName() {
      return Type.STRING;
    }

    @Override
    public void print(ValueWriter out) {
      out.string(text);
    }
  }

  /** A symbol. Its name is interned, so two are compared without reading their letters. */
  record Symbol(String name) implements Atom {
    public Symbol {
      name = name.intern();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Symbol symbol && symbol.name == name;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String typeName() {
      return Type.SYMBOL;
    }

    @Override
    public void print(ValueWriter out) {
      out.symbol(name);
    }
  }

  /** The values that are the only one of their kind. */
  enum Constant implements Atom {
    EMPTY,
    VOID;

    @Override
    public Names names() {
      return this == VOID ? Names.of("void") : Names.NONE;
    }

    @Override
    public boolean isData() {
      return this == EMPTY;
    }

    @Override
    public @Nullable Construction construction() {
      return this == VOID ? new Construction("void", List.of()) : null;
    }

    @Override
    public String typeName() {
      return this == VOID ? Type.VOID : Type.LIST;
    }

    @Override
    public void print(ValueWriter out) {
      out.text(this == VOID ? "#<void>" : "()");
    }
  }
}
