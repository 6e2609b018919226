package lkernel.syntax.scheme;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Level;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.syntax.scheme.macro.BuiltinMacros;

/**
 * What Racket has and this kernel, or a level, does not. Using one is no slip, so the error says
 * what is missing.
 */
public final class Unsupported {
  private static final Map<String, String> FORMS =
      table(
          "syntax-case, so write a macro with syntax-rules: syntax-case syntax-parse with-syntax define-macro begin-for-syntax define-for-syntax",
          "define-record-type, so use struct: define-record-type",
          "contracts: define/contract provide/contract",
          "Typed Racket: : define-type-alias define: lambda: let:",
          "parameters: parameterize",
          "delimited continuations: reset shift prompt control",
          "classes: class class* define/public send",
          "images: big-bang");

  private static final Map<String, String> PROCEDURES =
      table(
          "ports: read read-line read-char read-string open-input-file open-output-file open-input-string open-output-string with-output-to-string call-with-output-file call-with-input-file current-output-port current-input-port current-error-port fprintf eprintf write-string write-char",
          "threads: thread sleep make-semaphore make-channel",
          "delimited continuations: call-with-continuation-prompt call-with-composable-continuation abort-current-continuation",
          "parameters: make-parameter",
          "sllgen: sllgen:make-define-datatypes sllgen:make-string-parser sllgen:make-string-scanner sllgen:make-rep-loop sllgen:list-define-datatypes",
          "images: circle rectangle triangle overlay beside above place-image empty-scene",
          "mutable strings: string-set! string-fill!",
          "sets: set set-add set-member? list->set",
          "regular expressions: regexp regexp-match regexp-match? regexp-replace",
          "complex numbers: make-rectangular make-polar real-part imag-part");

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

  /** Whether the name starts a form that some level or dialect, or the whole kernel, lacks. */
  static boolean isForm(String name) {
    return mayBeUsers(name) || OF_SCHEME.contains(name) || name.startsWith("unquote");
  }

  /** Whether it is a form whose name a later definition may still give to a procedure. */
  static boolean mayBeUsers(String name) {
    return FORMS.containsKey(name) || BuiltinMacros.entry(name) != null;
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
    return explain(name)
        .or(
            () ->
                feature(name)
                    .map(
                        feature -> name + " is not supported: this kernel has no " + feature + "."))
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
    Catalogue macro = BuiltinMacros.entry(name);
    if (macro != null) {
      return Optional.of(
          name + " comes with " + home(macro.dialect()) + ", as " + macro.usage() + ".");
    }
    return Optional.of(name + " comes with %lang scheme.")
        .filter(reason -> OF_SCHEME.contains(name));
  }

  /** What asks for a dialect. */
  public static String home(String dialect) {
    return dialect.isEmpty()
        ? "%lang scheme"
        : "#lang " + dialect + (dialect.equals("htdp") ? "/bsl" : "");
  }

  /** What the kernel would need in order to have this name. */
  public static Optional<String> feature(String name) {
    return Optional.ofNullable(FORMS.getOrDefault(name, PROCEDURES.get(name)));
  }
}
