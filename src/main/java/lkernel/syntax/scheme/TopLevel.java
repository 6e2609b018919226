package lkernel.syntax.scheme;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Level;
import lkernel.syntax.Cursor;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import org.jspecify.annotations.Nullable;

/** A first pass over a whole cell or file, which reads its data and parses nothing. */
public final class TopLevel {
  private TopLevel() {}

  /** The level that a list with this head asks for, as {@code (L4 …)} does; otherwise null. */
  public static @Nullable Level levelOf(@Nullable String head) {
    return head != null && head.length() == 2 && head.matches("[Ll][1-7]")
        ? Level.valueOf(head.toUpperCase(Locale.ROOT))
        : null;
  }

  /** The names that the text defines at its top level. */
  public static Set<String> definedIn(Cursor text) {
    Set<String> names = new LinkedHashSet<>();
    forEach(text, datum -> addDefined(datum, names));
    return names;
  }

  /** The symbols that the text has and does not define. */
  public static Set<String> usedIn(Cursor text) {
    Set<String> names = new HashSet<>();
    forEach(text, datum -> addSymbols(datum, names));
    names.removeAll(text.definedNames(TopLevel::definedIn));
    return names;
  }

  /** Magics are passed over, and so is a line that cannot be read: the parser will report it. */
  public static void forEach(Cursor text, Consumer<Datum> action) {
    while (text.peek() != Cursor.END) {
      DatumReader reader = new DatumReader(text, true);
      try {
        for (reader.skipBlank();
            text.peek() != Cursor.END && text.peek() != '%';
            reader.skipBlank()) {
          action.accept(reader.datum());
        }
      } catch (Failure failure) {
        if (failure.kind() == ErrorKind.INTERRUPTED) {
          throw failure;
        }
        text.resetNesting();
      }
      text.skipToLineEnd();
    }
  }

  private static void addDefined(Datum datum, Set<String> names) {
    if (!(datum instanceof Datum.Group form) || form.items().size() < 2) {
      return;
    }
    Keyword keyword = Keyword.spelt(form.head());
    if (keyword == Keyword.BEGIN || levelOf(form.head()) != null) {
      form.from(1).forEach(item -> addDefined(item, names));
    } else if (keyword == Keyword.DEFINE) {
      Datum target = form.items().get(1);
      while (target instanceof Datum.Group header && !header.items().isEmpty()) {
        target = header.items().get(0);
      }
      Optional.ofNullable(target.name()).ifPresent(names::add);
    }
  }

  private static void addSymbols(Datum datum, Set<String> names) {
    Optional.ofNullable(datum.name()).ifPresent(names::add);
    if (datum instanceof Datum.Group group) {
      group.items().forEach(item -> addSymbols(item, names));
    }
  }
}
