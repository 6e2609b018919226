package lkernel.syntax.scheme.macro;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.syntax.scheme.datum.Datum;
import org.jspecify.annotations.Nullable;

/**
 * The macros that Scheme starts with. macros.scm lists them all, and has the rules of those that
 * are not written here.
 */
public final class BuiltinMacros {
  private static final Map<String, Function<Use, Datum>> IN_JAVA =
      Map.of(
          "struct",
          Structures::struct,
          "define-struct",
          Structures::struct,
          "define-type",
          Structures::defineType,
          "define-values",
          Structures::defineValues,
          "match",
          Patterns::match,
          "match-define",
          Patterns::define,
          "for/fold",
          use -> new Loops(use, false).fold(),
          "for*/fold",
          use -> new Loops(use, true).fold(),
          "#%line",
          use -> use.code("$0", use.span().line()));

  private static final Map<String, Catalogue> ENTRIES = entries();
  private static final Map<String, Macro> LOADED = new ConcurrentHashMap<>();

  private BuiltinMacros() {}

  private static Map<String, Catalogue> entries() {
    Map<String, Catalogue> entries = new LinkedHashMap<>();
    for (Catalogue entry : Catalogue.read("macros.scm")) {
      String name = Catalogue.nameIn(entry.usage());
      entries.put(name, entry);
      if (name.startsWith("for")) {
        entries.put(
            "for*" + name.substring(3),
            new Catalogue(
                entry.home(),
                "(for*" + entry.usage().substring(4),
                "Like " + name + ", but each clause is a loop inside the one before.",
                entry.text().replace("for/", "for*/")));
      }
    }
    return entries;
  }

  public static Collection<Catalogue> all() {
    return ENTRIES.values();
  }

  public static @Nullable Catalogue entry(@Nullable String name) {
    return ENTRIES.get(name);
  }

  /** One with no rules is a form that the parser knows itself. */
  public static Macro named(String name) {
    return LOADED.computeIfAbsent(
        name,
        key -> {
          String rules = requireNonNull(entry(name)).text();
          Function<Use, Datum> misplaced =
              use -> {
                throw use.malformed(use.form());
              };
          return new Macro(
              name,
              rules.isEmpty()
                  ? IN_JAVA.getOrDefault(name, misplaced)
                  : new SyntaxRules(Use.read(rules)),
              0,
              null);
        });
  }
}
