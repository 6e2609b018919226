package lkernel.magics;

import java.util.List;
import java.util.Locale;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.magics.call.Magic;

/** {@code %load} and {@code %time}. */
final class RunMagics {
  private RunMagics() {}

  static List<Magic> all() {
    return List.of(
        Magic.of(
                "%load FILE",
                "Runs a source file, or the code cells of a notebook. After a syntax error in it, nothing has run.",
                call -> call.host().files().load(call.fileName(), call.span()))
            .completing((cell, words) -> cell.host().files().names()),
        Magic.onExpression(
            "%time",
            "Evaluates the expression, and prints the time, the closure calls and the primitive applications that it took.",
            (exp, cell) -> {
              cell.admit(new Form.Evaluate(exp));
              cell.answer(() -> timed(exp, cell.host()));
            }));
  }

  private static Language.Answer timed(Exp exp, Host host) {

    long start = System.nanoTime();
    Language.Answer answer = host.language().run(exp, host);
    double millis = (System.nanoTime() - start) / 1e6;
    host.console()
        .say(
            String.format(
                Locale.ROOT,
                "%,.1f ms, %s, %s",
                millis,
                Words.count(answer.spent().calls(), "call"),
                Words.count(answer.spent().primitives(), "primitive")));
    return answer;
  }
}
