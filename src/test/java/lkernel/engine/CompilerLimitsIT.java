package lkernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.jvm.bytecode.BytecodeCompiler;
import lkernel.support.Notebook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps hot procedures across the sizes at which the JVM refuses a method or a class. */
class CompilerLimitsIT {
  private final List<String> logged = new ArrayList<>();
  private final Logger log = Logger.getLogger(BytecodeCompiler.class.getName());
  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord record) {
          logged.add(record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @BeforeEach
  void listen() {
    log.addHandler(handler);
  }

  @AfterEach
  void noCompilerFaultWasCoveredUp() {
    log.removeHandler(handler);
    assertThat(logged).isEmpty();
  }

  private static String numbered(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(" "));
  }

  /** Defines f in many sizes. Each gives its size for 0, and is called until it is hot. */
  private static void sweep(int most, int stride, IntFunction<String> definitions) {
    for (int size = 1; size <= most; size += stride) {
      Notebook notebook = new Notebook();
      notebook.text(
          definitions.apply(size)
              + "(define (heat k) (if (= k 0) (f 0) (begin (f 0) (heat (- k 1)))))");
      assertThat(notebook.text("(heat 2100)")).isEqualTo(Integer.toString(size));
      assertThat(notebook.text("(f 0)")).isEqualTo(Integer.toString(size));
    }
  }

  @Test
  void manyOperands() {
    sweep(340, 19, size -> "(define (f n) (+ " + "(+ n 1) ".repeat(size) + "))");
  }

  @Test
  void nestedCalls() {
    sweep(
        340,
        26,
        size ->
            "(define (g n) (+ n 1)) (define (f n) "
                + "(g ".repeat(size)
                + "n"
                + ")".repeat(size)
                + ")");
  }

  @Test
  void manyParameters() {
    sweep(
        300,
        19,
        size ->
            "(define (g "
                + numbered(size, i -> "p" + i)
                + ") (+ "
                + numbered(size, i -> "p" + i)
                + ")) (define (f n) (g "
                + "1 ".repeat(size)
                + "))");
  }

  @Test
  void wideProceduresThatCallEachOther() {
    sweep(
        120,
        29,
        size ->
            numbered(
                    24,
                    i ->
                        "(define (g"
                            + i
                            + " n) (if (= n 0) (- (g"
                            + (i + 1)
                            + " n)) (list "
                            + "(- n 1) ".repeat(size)
                            + ")))")
                + "(define (g24 n) "
                + size
                + ") (define (f n) (g0 n))");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 58, 62, 140})
  void aWideFrameRecursDeeply(int width) {
    String wide =
        "(define (f n) (if (= n 0) 0 (let ("
            + numbered(width, i -> "(v" + i + " (- n 1))")
            + ") (+ 1 (f v0)))))";
    assertThat(new Notebook().text(wide + "(f 40000)")).isEqualTo("40000");
  }

  @Test
  void moreProceduresGetHotThanBytecodeIsKeptFor() {
    Notebook notebook = new Notebook();
    notebook.text(
        numbered(300, i -> "(define (f" + i + " n) (if (= n 0) " + i + " (f" + i + " (- n 1))))"));
    String all = "(+ " + numbered(300, i -> "(f" + i + " 2100)") + ")";
    assertThat(notebook.text(all + all)).isEqualTo("44850");
  }
}
