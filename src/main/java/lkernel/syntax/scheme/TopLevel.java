package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.primitive.Level;
import lkernel.core.program.Namespace;
import lkernel.syntax.Cursor;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.syntax.scheme.datum.Directives;
import lkernel.syntax.scheme.macro.BuiltinMacros;
import lkernel.syntax.scheme.macro.Macro;
import lkernel.syntax.scheme.macro.SyntaxRules;
import lkernel.syntax.scheme.macro.Work;
import org.jspecify.annotations.Nullable;

/** A first pass over a whole cell or file, which reads its data and parses nothing. */
public final class TopLevel {
  /** Each name that the text defines, with all that the same form does. */
  private final Map<String, List<String>> defined = new LinkedHashMap<>();

  private final Map<String, SyntaxRules> macros = new HashMap<>();
  private final String dialect;

  private TopLevel(Cursor text) {
    this.dialect = Directives.dialect(text.part(0, Integer.MAX_VALUE));
    forEach(text, datum -> Result.attempt(() -> add(datum, text.budget())));
  }

  public static TopLevel of(Cursor text) {
    return text.survey(TopLevel.class, TopLevel::new);
  }

  /** The names that the text defines at its top level. */
  public Set<String> names() {
    return defined.keySet();
  }

  /** The names that are defined together with this one, as those of a structure are. */
  public List<String> namesWith(@Nullable String name) {
    return defined.getOrDefault(name, List.of());
  }

  Map<String, SyntaxRules> macros() {
    return macros;
  }

  String dialect() {
    return dialect;
  }

  /** The level that a list with this head asks for, as {@code (L4 …)} does; otherwise null. */
  public static @Nullable Level levelOf(@Nullable String head) {
    return head != null && head.length() == 2 && head.matches("[Ll][1-7]")
        ? Level.valueOf(head.toUpperCase(Locale.ROOT))
        : null;
  }

  /** The symbols that the text has and does not define. */
  public static Set<String> usedIn(Cursor text) {
    Set<String> names = new HashSet<>();
    forEach(text, datum -> addSymbols(datum, names));
    names.removeAll(of(text).names());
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
          visit(reader.datum(), action);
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

  /** The forms of a module count as the top level's. */
  private static void visit(Datum datum, Consumer<Datum> action) {
    if (datum instanceof Datum.Group form && Directives.bodyOf(form) != null) {
      requireNonNull(Directives.bodyOf(form)).forEach(item -> visit(item, action));
    } else {
      action.accept(datum);
    }
  }

  private List<String> add(Datum datum, Budget budget) {
    List<String> names = new ArrayList<>();
    if (datum instanceof Datum.Group program && levelOf(program.head()) != null) {
      program.from(1).forEach(item -> add(item, budget));
      return names;
    }
    new Definitions(this::macro, keyword -> true, this::dialect, new Work(budget))
        .spread(
            datum,
            form -> {
              Datum target = Definitions.target(form);
              if (target instanceof Datum.Atom && target.name() != null) {
                names.add(target.name());
                defined.put(target.name(), names);
                if (Keyword.spelt(form.head()) == null) {
                  macros.put(target.name(), Definitions.rulesOf(form));
                }
              }
            });
    return names;
  }

  private @Nullable Macro macro(Datum identifier) {
    String name = identifier.name();
    if (name != null && macros.containsKey(name)) {
      return new Macro(name, macros.get(name), 0, Namespace.TOP);
    }
    Catalogue builtin = defined.containsKey(name) ? null : BuiltinMacros.entry(name);
    return name != null
            && builtin != null
            && (builtin.dialect().isEmpty() || builtin.dialect().equals(dialect))
        ? BuiltinMacros.named(name)
        : null;
  }

  private static void addSymbols(Datum datum, Set<String> names) {
    Optional.ofNullable(datum.name()).ifPresent(names::add);
    if (datum instanceof Datum.Group group) {
      group.items().forEach(item -> addSymbols(item, names));
    }
  }
}
