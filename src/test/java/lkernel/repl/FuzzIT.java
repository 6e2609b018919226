package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lkernel.magics.Magics;
import lkernel.magics.call.Magic;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is typed gets a result or a clear error. */
class FuzzIT {
  private static final List<String> PIECES =
      List.of(
          ("( ) ( ) [ ] { } ' \" “ ” . , ; #| |# #; #t #% #\\ \\ λ 𝜆 -> → -- (* *) = < + - * / ~ o ∘ 0 1 -1 1/2 1/0 1e9 .5 x y f x__1 __ _ car list map "
                  + "` ,@ letrec set! when case and or apply define lambda if cond else let let* begin quote fun in then true print_int L1 L2 l3 L5 --> -->* =a on off none normal need never full lambda := ≡ => =b> <b= ↠ →β →η eval conf : {- -} # // any error church eta "
                  + "\n \n \n% \n%% \u200f \u00a0 \0 \ud83d \uffff 😀 א")
              .split(" "));

  private static final List<String> SEEDS =
      List.of(
          "%subst (lambda (y) (x y)) o {x = y, f = 1} o {y = 2}",
          "%subst [y/x][1/f](λy. x f)",
          "%alpha (f x) ~ (f y)",
          "%%check\n((lambda (x) x) (+ 1 2))\n--> 3\n=a 3\n-->* 3",
          "%limit shown 5",
          "%%check any\n(λfx.f(fx)) a →β λx.a(ax) ↠ b ≡ c →η d",
          "%%test\n(+ 1 2) => 3\nk => error",
          "I := λab.ba\n  0 = I [I]\n  let a-b = 0",
          "eval a : (\\x -> x) y =b> y <*= (\\z -> z) y =~> y =n*:h> y",
          "%checked stepwise 1",
          "%type {f : [A -> B], a : Pair(A, B)} |- (f (car a)) : B",
          "%unify (A * B -> C) = (List A), A = B",
          "%%type\n(define (n : number) ((lambda ((x : T)) : T x) 1))",
          "#lang racket\n(require rackunit) (provide f) (define (f . a) `(,@a))",
          "(L2 (define (f x) x) (f 1))");

  private static String cell(Random random, boolean lambda) {
    List<Magic> magics = List.copyOf(Magics.all());
    String program =
        lambda
            ? new LambdaTerms(random.nextLong()).withArithmetic()
            : Programs.scheme(random.nextLong(), true).any();
    StringBuilder cell =
        new StringBuilder(
            switch (random.nextInt(4)) {
              case 0 -> "";
              case 1 -> SEEDS.get(random.nextInt(SEEDS.size()));
              case 2 -> program;
              default ->
                  "%".repeat(1 + random.nextInt(4) / 3)
                      + magics.get(random.nextInt(magics.size())).name()
                      + " "
                      + (random.nextBoolean() ? program : "");
            });
    for (int edits = random.nextInt(cell.isEmpty() ? 12 : 4); edits > 0; edits--) {
      int at = random.nextInt(cell.length() + 1);
      cell.replace(
          at,
          at + random.nextInt(3),
          PIECES.get(random.nextInt(PIECES.size())) + (random.nextBoolean() ? " " : ""));
    }
    return cell.toString();
  }

  @Property(seed = "1", tries = 4_000)
  void noCellIsAnInternalError(@ForAll long seed, @ForAll boolean lambda) {
    Random random = new Random(seed);
    Notebook notebook = new Notebook();
    notebook.text(
        Programs.PRELUDE
            + "%limit steps 2000\n%limit shown 30\n%lang "
            + (lambda ? "lambda" : List.of("L3", "L5", "scheme", "scheme").get(random.nextInt(4))));
    String cell = cell(random, lambda);
    int cursor = random.nextInt(cell.length() + 1);
    Assistant assistant = notebook.session().assistant();
    assertThat(assistant.complete(cell, cursor).end()).isEqualTo(cursor);
    assistant.inspect(cell, cursor);
    Assistant.Status status = assistant.readiness(cell).status();
    Shown shown = notebook.run(cell);
    assertThat(shown.error()).as(cell).isNotEqualTo("InternalError");
    assertThat(shown.error().equals("SyntaxError") && status == Assistant.Status.COMPLETE)
        .as(cell)
        .isFalse();
  }
}
