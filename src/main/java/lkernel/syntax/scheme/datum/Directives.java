package lkernel.syntax.scheme.datum;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.error.Result;
import lkernel.syntax.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a Racket file says about itself: its #lang line, and what it requires and provides.
 */
public final class Directives {

  private static final Set<String> REQUIRE = Set.of("require", "#%require");

  private Directives() {}

  /** What a #lang line names, if only comments and magics come before it; else the empty string. */
  public static String language(Cursor cursor) {
    DatumReader reader = new DatumReader(cursor, true);
    return Result.attempt(
            () -> {
              for (reader.skipBlank(); cursor.peek() == '%'; reader.skipBlank()) {
                cursor.skipToLineEnd();
              }
              if (reader.language() == null
                  && DatumReader.head(cursor).equals("module")
                  && reader.datum() instanceof Datum.Group module
                  && module.items().size() > 2) {
                String named = module.items().get(2).span().text();
                return named.contains("eopl") ? "eopl" : named;
              }
              return requireNonNullElse(reader.language(), "");
            })
        .orElse("");
  }

  /** The dialect whose own names the text has: sicp, plai, eopl, htdp, or the empty string. */
  public static String dialect(Cursor cursor) {
    boolean isScm = cursor.here().source().name().toLowerCase(Locale.ROOT).endsWith(".scm");
    String language = language(cursor);
    return Stream.of("sicp", "plai", "eopl", "htdp")
        .filter(language::contains)
        .findFirst()
        .orElse(isScm && language.isEmpty() ? "sicp" : "");
  }

  public static boolean startsRequire(Cursor cursor) {
    return REQUIRE.contains(DatumReader.head(cursor));
  }

  /** The forms inside a module or a submodule; null for anything else. */
  public static @Nullable List<Datum> bodyOf(Datum.Group form) {
    int start = "module+".equals(form.head()) ? 2 : 3;
    boolean isModule = start == 2 || "module".equals(form.head()) || "module*".equals(form.head());
    return isModule && form.items().size() >= start ? form.from(start) : null;
  }

  public static boolean isRequire(Datum.Group form) {
    return REQUIRE.contains(requireNonNullElse(form.head(), ""));
  }

  public static boolean isProvide(Datum.Group form) {
    return "provide".equals(form.head()) || "#%provide".equals(form.head());
  }
}
