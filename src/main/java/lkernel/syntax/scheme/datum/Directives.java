package lkernel.syntax.scheme.datum;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lkernel.core.error.Result;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;

/** Reads what a Racket file says about itself: its #lang line, and what it requires. */
public final class Directives {

  private static final Pattern LIBRARY =
      Pattern.compile(
          "(racket|rackunit|scheme|srfi|math|data|r5rs|sicp|lazy|mzlib|compatibility)(/.*)?");

  /** A file that is required. */
  public record Required(String file, Span span) {}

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
    return Set.of("require", "#%require").contains(DatumReader.head(cursor));
  }

  /**
   * Reads a require. Racket's own libraries need no loading: what the kernel has of them is always
   * there.
   */
  public static List<Required> require(Cursor cursor) {
    List<Required> files = new ArrayList<>();
    ((Datum.Group) new DatumReader(cursor, true).datum())
        .from(1)
        .forEach(module -> add(module, files));
    return files;
  }

  private static void add(Datum module, List<Required> files) {
    if (module.quoted() instanceof Value.Str file) {
      files.add(new Required(file.text(), module.span()));
    } else if (module instanceof Datum.Group group
        && group.items().size() > 1
        && Set.of("only-in", "only", "except-in", "file")
            .contains(requireNonNullElse(group.head(), ""))) {
      add(group.items().get(1), files);
    } else if (!LIBRARY.matcher(requireNonNullElse(module.name(), "")).matches()) {
      throw module.error(
          "This is not supported: require takes the name of a file in quotes, or one of Racket's own libraries.");
    }
  }
}
