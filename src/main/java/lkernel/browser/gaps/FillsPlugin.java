package lkernel.browser.gaps;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Puts a call of each of the {@link Fills} into its class, while TeaVM compiles. */
public final class FillsPlugin implements TeaVMPlugin {
  @Override
  public void install(TeaVMHost host) {
    for (Method fill : Fills.class.getDeclaredMethods()) {
      Fills.In place = fill.getAnnotation(Fills.In.class);
      if (place != null) {
        String owner =
            place.implementation().isEmpty() ? place.value().getName() : place.implementation();
        host.add(
            (ClassHolder type, org.teavm.model.ClassHolderTransformerContext context) -> {
              if (type.getName().equals(owner)) {
                add(fill, place.isInstance(), type, context.getHierarchy());
              }
            });
      }
    }
  }

  private static void add(
      Method fill, boolean isInstance, ClassHolder type, ClassHierarchy hierarchy) {
    ValueType[] signature =
        Stream.concat(Stream.of(fill.getParameterTypes()), Stream.of(fill.getReturnType()))
            .map(ValueType::parse)
            .toArray(ValueType[]::new);
    int skipped = isInstance ? 1 : 0;
    MethodHolder method =
        new MethodHolder(
            new MethodDescriptor(
                fill.getName(), Arrays.copyOfRange(signature, skipped, signature.length)));
    method.setLevel(AccessLevel.PUBLIC);
    if (!isInstance) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    Optional.ofNullable(type.getMethod(method.getDescriptor())).ifPresent(type::removeMethod);
    type.addMethod(method);
    ProgramEmitter code = ProgramEmitter.create(method, hierarchy);
    // Variable 0 is this, even in a static method.
    ValueEmitter[] arguments =
        IntStream.range(0, fill.getParameterCount())
            .mapToObj(i -> code.var(i + 1 - skipped, signature[i]))
            .toArray(ValueEmitter[]::new);
    code.invoke(new MethodReference(Fills.class.getName(), fill.getName(), signature), arguments)
        .returnValue();
  }
}
