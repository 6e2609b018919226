package lkernel.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lkernel.core.exp.Closure;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;
import lkernel.support.Notebook;
import lkernel.support.Racket;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;

/** Each of Scheme's further procedures, on every few values of a pool, against Racket. */
class ExtrasGridIT {
  private static final List<String> POOL =
      List.of(
          "0",
          "2",
          "-1",
          "0.5",
          "#f",
          "'a",
          "\"a b\"",
          "\"\"",
          "#\\a",
          "'()",
          "'(2 1 2)",
          "'((a . 1) (2 . 3))",
          "'(\"x\" \"y\")",
          "(vector 1 2)",
          "#(1)",
          "(hash 'a 1)",
          "(make-hash '((2 . 3)))",
          "even?",
          "list",
          "(mcons 1 2)",
          "(stream 1 2)");

  /**
   * Their results are a matter of chance or of order, are procedures or sequences, or print. The
   * last few refuse more than Racket's do.
   */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "random.*|gensym|shuffle|current-.*|in-.*|call.*|raise.*|eval|values|check.*|test-.*|run-tests|.*exn.*|const|negate|curryr?|listof|.*print.*|writeln|make-base-namespace|rationalize|make-hasheqv?|stream-(filter|map|take)|(take|drop)-right|procedure-arity-includes[?]");

  @Test
  void theyAgree() throws Exception {
    List<String> calls = new ArrayList<>();
    for (String name : Builtins.ALL.names(Level.SCHEME)) {
      if (Builtins.ALL.isExtra(name)
          && Builtins.ALL.dialectOf(name).isEmpty()
          && !LEFT_OUT.matcher(name).matches()) {
        calls.addAll(callsOf(name));
      }
    }
    List<String> expected =
        Racket.run(
                """
        (define space (make-base-namespace))
        (eval '(require racket) space)
        (for ([call (in-port read)])
          (displayln (with-handlers ([exn:fail:contract:variable? (λ (e) "missing")] [exn? (λ (e) "error")])
                       (string-join (map ~v (call-with-values (λ () (eval call space)) list)) " "))))
        """,
                String.join("\n", calls))
            .lines()
            .toList();
    Notebook notebook = new Notebook();
    notebook.text("%lang scheme");
    Map<String, String> differences = new TreeMap<>();
    for (int i = 0; i < calls.size(); i++) {
      Shown shown =
          notebook.run(
              "(display (string-join (map ~v (call-with-values (lambda () "
                  + calls.get(i)
                  + ") list)) \" \"))");
      String ours = shown.error().isEmpty() ? shown.printed() : "error";
      assertThat(shown.error()).as(calls.get(i)).isNotEqualTo("InternalError");
      if (!agree(calls.get(i), ours, expected.get(i))) {
        differences.putIfAbsent(
            calls.get(i).split("[ )]", -1)[0],
            calls.get(i) + " gave " + ours + ", and in Racket " + expected.get(i));
      }
    }
    assertThat(differences.values()).isEmpty();
  }

  /**
   * The library does not check an argument that it has no use for, such as the procedure for an
   * empty list.
   */
  private static boolean agree(String call, String ours, String theirs) {
    boolean isLibrary = Builtins.ALL.library(call.split("[( )]", -1)[1]) != null;
    return ours.equals(theirs)
        || theirs.equals("missing")
        || theirs.matches(".*#<procedure.*|.*\\di")
        || (isLibrary && theirs.equals("error"));
  }

  private static List<String> callsOf(String name) {
    Value value = Builtins.ALL.value(name);
    Arity arity = value instanceof Primitive primitive ? primitive.arity() : new Arity(0, -1);
    arity = value instanceof Closure closure ? closure.arity() : arity;
    Random random = new Random(name.hashCode());
    Set<String> calls = new LinkedHashSet<>();
    for (int count = arity.least(); count <= Math.min(arity.most(), arity.least() + 1); count++) {
      for (int i = 0; i < 120; i++) {
        calls.add(
            random
                .ints(count, 0, POOL.size())
                .mapToObj(index -> " " + POOL.get(index))
                .collect(Collectors.joining("", "(" + name, ")")));
      }
    }
    return List.copyOf(calls);
  }
}
