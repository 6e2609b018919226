package lkernel.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.type.Type;
import lkernel.primitives.Builtins;
import lkernel.primitives.Signatures;
import org.jspecify.annotations.Nullable;

/** The type of one use of a built-in name. */
final class BuiltinTypes {
  private static final Map<String, Optional<Type>> SIGNATURES = new ConcurrentHashMap<>();

  private BuiltinTypes() {}

  /** Applied by name, a primitive takes as many operands as it does when it is run. */
  static Type of(String spelling, int operands, @Nullable Span span) {
    String name = spelling.replace(Primitive.PREFIX, "");
    Type signature =
        SIGNATURES
            .computeIfAbsent(name, key -> Optional.ofNullable(Signatures.of(key)))
            .orElseThrow(() -> untyped(name, "", span));
    Primitive primitive = Builtins.ALL.primitive(name);
    if (primitive != null
        && operands != OuterTypes.NO_CALL
        && primitive.arity().accepts(operands)) {
      List<Type> parts = signature.parts();
      Type any = new Type.Variable(Signatures.ANY, true);
      signature =
          Type.procedure(
              IntStream.range(0, operands)
                  .mapToObj(i -> parts.size() == 1 ? any : parts.get(Math.min(i, parts.size() - 2)))
                  .toList(),
              parts.get(parts.size() - 1),
              null);
    }
    return instance(
        signature, new Type.Origin("the type of " + name + " in", span), new HashMap<>());
  }

  static Failure untyped(String name, String use, @Nullable Span span) {
    return Failure.of(ErrorKind.ILL_TYPED, "{} has no type{}.", name, use)
        .hint("What it takes or gives cannot be written as one type.")
        .at(span);
  }

  private static Type instance(Type type, Type.Origin origin, Map<Type, Type> fresh) {
    if (type instanceof Type.Variable) {
      return type.name().equals(Signatures.ANY)
          ? Type.Variable.fresh()
          : fresh.computeIfAbsent(type, key -> Type.Variable.fresh());
    }
    return new Type.Constructed(
        type.name(),
        type.parts().stream().map(part -> instance(part, origin, fresh)).toList(),
        origin);
  }
}
