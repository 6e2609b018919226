package lkernel.jvm.lambdas;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Each way in which a lambda can reach its body, or needs a value converted. */
public final class SampleLambdas implements Supplier<List<Object>> {
  private final String field = "field";

  private interface Named {
    String name();

    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }
  }

  private static final class Inner {
    private final long number;

    private Inner(long number) {
      this.number = number;
    }

    private long number() {
      return number;
    }
  }

  private static long twice(long number) {
    return 2 * number;
  }

  private static Runnable capturingNothing() {
    return () -> {};
  }

  @Override
  public List<Object> get() {
    long wide = 1L << 40;
    double half = 0.5;
    AtomicLong counter = new AtomicLong();
    Runnable dropsALong = counter::incrementAndGet;
    dropsALong.run();
    DoubleSupplier captures = () -> wide + half + field.length();
    IntToLongFunction widens = SampleLambdas::twice;
    ToIntFunction<Character> widensACharacter = Math::abs;
    Function<Integer, Inner> unboxesAndConstructs = Inner::new;
    Function<Inner, Object> boxes = Inner::number;
    ToIntFunction<List<Integer>> unboxesAnErasedResult = list -> list.get(0);
    IntFunction<String[]> array = String[]::new;
    Named named = field::toString;
    return List.of(
        counter.get(),
        captures.getAsDouble(),
        widens.applyAsLong(Integer.MAX_VALUE),
        widensACharacter.applyAsInt('a'),
        boxes.apply(unboxesAndConstructs.apply(7)),
        unboxesAnErasedResult.applyAsInt(List.of(3)),
        array.apply(2).length,
        named.greeting().get(),
        Stream.of(List.of(1), List.of(1, 2)).map(ArrayList::new).map(List::size).toList(),
        capturingNothing() == capturingNothing());
  }
}
