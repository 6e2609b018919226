package lkernel.jvm.lambdas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class LambdaLinkerTest {
  @Test
  void lambdasOfEveryKindDoTheSameOnceLinked() throws IOException, ReflectiveOperationException {
    List<byte[]> compiled = new ArrayList<>();
    for (Class<?> member : SampleLambdas.class.getNestMembers()) {
      try (InputStream in =
          member.getResourceAsStream("/" + member.getName().replace('.', '/') + ".class")) {
        compiled.add(in.readAllBytes());
      }
    }
    Map<String, byte[]> linked = LambdaLinker.link(compiled);
    ClassLoader loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = linked.get(name.replace('.', '/'));
            return defineClass(name, bytes, 0, bytes.length);
          }
        };

    Supplier<?> samples =
        (Supplier<?>)
            loader.loadClass(SampleLambdas.class.getName()).getConstructor().newInstance();

    assertThat(samples.get()).isEqualTo(new SampleLambdas().get());
    assertThat(linked.values())
        .noneMatch(bytes -> new String(bytes, ISO_8859_1).contains("metafactory"));
  }
}
