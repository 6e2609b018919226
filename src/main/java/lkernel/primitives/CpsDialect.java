package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Words;
import lkernel.core.type.Type;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.terms.control.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * What the built-in names and the definitions mean for the conversion to continuation-passing
 * style.
 *
 * @param defined for each name that the program itself defines, whether it is a procedure
 * @param isConverted whether a conversion made the binding
 * @param wrapped collects the primitives that are passed as values, other than to the library
 */
public record CpsDialect(
    Level level,
    Globals globals,
    Map<String, Boolean> defined,
    Predicate<Env.Binding> isConverted,
    Set<String> wrapped,
    Consumer<String> warn)
    implements Dialect {

  private boolean isUsers(String name) {
    return defined.containsKey(name) || globals.defines(name);
  }

  @Override
  public Exp resolve(Exp exp) {
    // What struct defines are primitives too.
    if (globals.find(exp) instanceof Primitive made
        && made.has(Primitive.Trait.MADE_BY_PROGRAM)
        && made.name().equals(Exp.nameOf(exp))
        && !defined.containsKey(made.name())
        && !globals.isAssignable(made.name())) {
      return new Exp.PrimOp(made);
    }
    if (exp instanceof Exp.PrimOp op
        && op.primitive().code() == primitive("call/cc").code()
        && !isUsers(op.name())) {
      return new Exp.VarRef("call/cc", false, "call/cc", null, Names.of("call/cc"));
    }
    return exp instanceof Exp.PrimOp op
            && op.redefinable()
            && (isUsers(op.name()) || globals.defines(op.name() + SUFFIX))
        ? new Exp.VarRef(op.name())
        : exp;
  }

  @Override
  public boolean isProcedure(Exp.VarRef name) {
    Value value = globals.find(name);
    if (name.redefinable() && defined.containsKey(name.name())) {
      return defined.get(name.name());
    }
    Env.Binding plain = globals.binding(name.name());
    Env.Binding converted = globals.binding(name.name() + SUFFIX);
    if (converted != null
        && (value == null
            || (plain != null && converted.size() > plain.size() && isConverted.test(converted)))) {
      return true;
    }
    return value != null
        && value.isProcedure()
        && (plain == null || !name.redefinable() || !isConverted.test(plain));
  }

  @Override
  public boolean isData(Exp.VarRef name) {
    return name.redefinable()
        && isUsers(name.name())
        && !isProcedure(name)
        && globals.isAssignable(name.name());
  }

  @Override
  public Exp.VarRef converted(Exp.VarRef name) {
    boolean own = name.redefinable() && isUsers(name.name());
    String converted = name.name() + SUFFIX;
    if (own
        && !defined.containsKey(name.name())
        && !globals.defines(converted)
        && Builtins.ALL.levelOf(converted) != null) {
      warn.accept(
          "Your own "
              + name.name()
              + " has not been converted, and "
              + converted
              + " is the library's.");
    }
    return new Exp.VarRef(
        converted,
        name.redefinable(),
        own || name.builtin() == null ? null : name.builtin() + SUFFIX,
        name.span(),
        Names.of(converted));
  }

  @Override
  public boolean isAssigned(String global) {
    return globals.isAssignable(global);
  }

  @Override
  public Primitive primitive(String name) {
    return requireNonNull(Builtins.ALL.primitive(name));
  }

  @Override
  public boolean hasEffect(Primitive primitive) {
    return primitive.has(Primitive.Trait.OBSERVABLE)
        || (level.includes(Level.L4) && primitive.has(Primitive.Trait.READS_STORE))
        || (globals.mayChangePairs() && readsPairs(primitive));
  }

  /**
   * Any may, but one that makes pairs, or whose type says that it takes and gives only numbers and
   * booleans.
   */
  private static boolean readsPairs(Primitive primitive) {
    Type type = Signatures.of(primitive.name());
    boolean isArithmetic =
        type != null
            && type.parts().stream()
                .allMatch(part -> part.is(Type.NUMBER) || part.is(Type.BOOLEAN));
    return !isArithmetic
        && !primitive.name().matches("cons|list|pair[?]|null[?]|empty[?]|eq[?]|void");
  }

  /** The library's types tell how many operands map and its like pass. Elsewhere it is a guess. */
  @Override
  public int operandsOf(Primitive primitive, @Nullable Exp receiver) {
    Arity arity = primitive.arity();

    Type taker =
        receiver instanceof Exp.VarRef name
                && name.redefinable()
                && name.name().equals(name.builtin())
                && !isUsers(name.name())
            ? Signatures.of(name.name())
            : null;
    // A procedure that compose is given may be called with any number of operands.
    if (taker == null || taker.parts().get(taker.parts().size() - 1).is(Type.ARROW)) {
      taker = null;
      wrapped.add(primitive.name());
    }
    if (arity.least() == arity.most()) {
      return arity.least();
    }
    Optional<Type> wanted =
        taker == null
            ? Optional.empty()
            : taker.parts().stream().filter(part -> part.is(Type.ARROW)).findFirst();
    if (wanted.isEmpty() && level == Level.SCHEME && !primitive.redirects()) {
      return Arity.ANY;
    }
    Type own = Signatures.of(primitive.name());
    int count =
        wanted
            .or(() -> Optional.ofNullable(own))
            .map(type -> type.parts().size() - 1)
            .orElse(arity.least());
    if (wanted.isEmpty()) {
      warn.accept(
          primitive.name()
              + " is passed as a value, and is wrapped for "
              + Words.count(count, "operand")
              + ". For another number, pass a lambda.");
    }
    return count;
  }
}
