package lkernel.syntax.scheme.macro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lkernel.core.budget.Budget;
import lkernel.core.data.HashWord;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.syntax.scheme.datum.Origin;

/** One use of a macro, with what a transformer needs to build its expansion. */
public record Use(Macro macro, Datum.Group form, Origin origin, String dialect, Work work) {
  private static final Map<String, Datum> TEMPLATES = new ConcurrentHashMap<>();

  Span span() {
    return form.span();
  }

  /**
   * Fills a template of the kernel's own, in which $0, $1, … each stand for a datum, or for a list
   * of them that is spliced in.
   */
  Datum code(String template, Object... parts) {
    return fill(TEMPLATES.computeIfAbsent(template, Use::read), parts).get(0);
  }

  static Datum read(String text) {
    return new DatumReader(
            new Cursor(new Source("a built-in macro", text), Budget.unlimited()), true)
        .datum();
  }

  private List<Datum> fill(Datum template, Object[] parts) {
    work.spend(1, form);
    String name = template.name();
    if (template instanceof Datum.Group group) {
      List<Datum> items = new ArrayList<>();
      group.items().forEach(item -> items.addAll(fill(item, parts)));
      return List.of(
          Datum.dotted(
              items, group.tail() == null ? null : fill(group.tail(), parts).get(0), span()));
    }
    if (name == null || !name.startsWith("$")) {
      return List.of(introduced(template));
    }
    Object part = parts[name.charAt(1) - '0'];
    if (part instanceof Collection<?> several) {
      return several.stream().map(Datum.class::cast).toList();
    }
    return List.of(
        part instanceof Integer number ? new Datum.Atom(Num.Int.of(number), span()) : (Datum) part);
  }

  /** An atom of a template, at the place of this use. */
  Datum introduced(Datum atom) {
    return atom.name() == null
        ? new Datum.Atom(atom.quoted(), span())
        : new Datum.Alias(atom, origin, span());
  }

  /** A variable that differs from every other. */
  Datum fresh(String name) {
    return new Datum.Alias(
        new Datum.Atom(new Value.Symbol(name), span()), new Origin(0, null), span());
  }

  /** The items of a proper list, of which there must be so many at least. */
  List<Datum> items(Datum datum, int fewest) {
    if (datum instanceof Datum.Group group
        && group.tail() == null
        && group.items().size() >= fewest) {
      return group.items();
    }
    throw malformed(datum);
  }

  List<Datum> exactly(Datum datum, int count) {
    if (items(datum, count).size() > count) {
      throw malformed(datum);
    }
    return items(datum, count);
  }

  /** The same, from one position on. */
  List<Datum> from(Datum datum, int start) {
    return items(datum, start).subList(start, items(datum, start).size());
  }

  String name(Datum identifier) {
    if (identifier.name() == null) {
      throw malformed(identifier);
    }
    return identifier.name();
  }

  /** A keyword's spelling, such as #:when; empty for any other datum. */
  static String option(Datum datum) {
    return datum instanceof Datum.Atom atom && atom.value() instanceof HashWord word
        ? word.spelling()
        : "";
  }

  Failure malformed(Datum place) {
    if (form.items().get(0) instanceof Datum.Alias inner && inner.origin().namespace == null) {
      return place
          .error("This part does not have the shape that its form needs.")
          .hint("%help and the form's name show the shape.");
    }
    Catalogue entry = requireNonNull(BuiltinMacros.entry(macro.name()));
    return place
        .error("This does not have the shape that {} needs.", macro.name())
        .hint("Write " + entry.usage() + ".");
  }
}
