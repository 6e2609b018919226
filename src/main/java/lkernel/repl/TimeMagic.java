package lkernel.repl;

import java.util.Locale;
import java.util.function.Supplier;
import lkernel.core.Exp;
import lkernel.core.text.Words;
import org.jspecify.annotations.Nullable;

/** {@code %time}. */
final class TimeMagic {
  private TimeMagic() {}

  static Magic magic() {
    return Magic.onExpression(
        "time",
        Magic.Group.OTHER,
        "Evaluates the expression, and prints the time, the closure calls and the primitive applications that it took.",
        TimeMagic::run);
  }

  private static void run(Exp exp, Cell cell) {
    cell.runPlain(
        exp,
        run -> {
          long start = System.nanoTime();
          Supplier<@Nullable String> result = run.result(exp);
          double millis = (System.nanoTime() - start) / 1e6;
          cell.output()
              .say(
                  String.format(
                      Locale.ROOT,
                      "%,.1f ms, %s, %s",
                      millis,
                      Words.count(run.spent().calls(), "call"),
                      Words.count(run.spent().primitives(), "primitive")));
          return result;
        });
  }
}
