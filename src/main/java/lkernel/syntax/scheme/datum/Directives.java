package lkernel.syntax.scheme.datum;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import lkernel.core.error.Result;
import lkernel.syntax.Cursor;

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
              return requireNonNullElse(reader.language(), "");
            })
        .orElse("");
  }

  public static boolean startsRequire(Cursor cursor) {
    return REQUIRE.contains(DatumReader.head(cursor));
  }

  public static boolean isRequire(Datum.Group form) {
    return REQUIRE.contains(requireNonNullElse(form.head(), ""));
  }

  public static boolean isProvide(Datum.Group form) {
    return "provide".equals(form.head()) || "#%provide".equals(form.head());
  }
}
