package lkernel.syntax.scheme;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Level;

/**
 * What Racket and SICP have and this kernel does not. Using one is no slip, so the error says what
 * is missing.
 */
public final class Unsupported {
  private static final Map<String, String> FORMS =
      table(
          "macros: define-syntax define-syntax-rule let-syntax letrec-syntax syntax-rules syntax-case define-macro",
          "structures: struct define-struct define-record-type",
          "pattern matching: match match-define match-let match-lambda define/match",
          "for or do loops: for for* for/list for*/list for/fold for/sum for/and for/or for/vector do",
          "multiple values: let-values let*-values define-values",
          "streams or promises; use a lambda for the rest: cons-stream stream-cons delay",
          "modules inside a file: module module+ module*",
          "exception handlers: with-handlers",
          "first-class continuations: let/cc let/ec",
          "procedures with several cases: case-lambda",
          "contracts: define/contract",
          "such form of rackunit: test-case test-suite test-begin");

  private static final Map<String, String> PROCEDURES =
      table(
          "first-class continuations: call/cc call-with-current-continuation dynamic-wind",
          "vectors: vector vector? make-vector build-vector vector-ref vector-set! vector-length vector->list list->vector",
          "hash tables: hash hash? make-hash make-hasheq make-hash-table hash-ref hash-set hash-set! hash-has-key? hash-update!",
          "characters: char? char=? char->integer integer->char char-upcase string-ref string->list list->string",
          "mutable pairs; keep what changes in a box: set-car! set-cdr! mcons mcar mcdr set-mcar! set-mcdr!",
          "multiple values: values call-with-values partition",
          "streams or promises; use a lambda for the rest: force stream-car stream-cdr stream-first stream-rest the-empty-stream",
          "exception handlers: raise check-exn",
          "input, clock or random numbers: read read-line runtime current-milliseconds current-inexact-milliseconds random",
          "evaluation of data: eval",
          "such procedure of Racket's; define it yourself: memv assv flatten append-map list* remove-duplicates index-of count argmin argmax string-join string-split string-upcase curry const negate exact-round asin acos check-not-equal? check-not-false check-=");

  private static final Set<String> OF_SCHEME =
      Set.of("when", "unless", "case", "letrec*", "quasiquote", "provide", "require", "=>");

  private Unsupported() {}

  private static Map<String, String> table(String... rows) {
    Map<String, String> features = new HashMap<>();
    for (String row : rows) {
      int colon = row.indexOf(": ");
      Stream.of(row.substring(colon + 2).split(" ", -1))
          .forEach(name -> features.put(name, row.substring(0, colon)));
    }
    return features;
  }

  /** Whether the name starts a form that some level, or the whole kernel, lacks. */
  static boolean isForm(String name) {
    return FORMS.containsKey(name) || OF_SCHEME.contains(name) || name.startsWith("unquote");
  }

  /** The error for a form that starts with this name, if the level lacks it. */
  static Optional<Failure> form(String name, Level level) {
    if (level == Level.SCHEME && (name.equals("unquote") || name.equals("unquote-splicing"))) {
      return Optional.of(
          Failure.syntax("A comma belongs inside a backquote.")
              .hint("Separate items with spaces."));
    }
    if (level == Level.SCHEME && (name.equals("provide") || name.equals("require"))) {
      return Optional.of(Failure.syntax("{} stands only at the top level.", name));
    }
    return !isForm(name)
        ? Optional.empty()
        : explain(name)
            .or(() -> unsupported(name))
            .map(
                reason ->
                    Failure.syntax("{}", reason)
                        .hint("If " + name + " is a procedure of your own, define it first."));
  }

  /** Why a name has no meaning, if it has one in Racket. */
  public static Optional<String> explain(String name) {
    if (name.equals("trace") || name.equals("untrace")) {
      return Optional.of(
          "In place of Racket's trace, %calls (f …) shows the calls that (f …) makes.");
    }
    return Optional.of(name + " comes with %lang scheme.")
        .filter(reason -> OF_SCHEME.contains(name));
  }

  public static Optional<String> unsupported(String name) {
    return feature(name)
        .map(feature -> name + " is not supported: this kernel has no " + feature + ".");
  }

  /** What the kernel would need in order to have this name. */
  public static Optional<String> feature(String name) {
    return Optional.ofNullable(FORMS.getOrDefault(name, PROCEDURES.get(name)));
  }
}
