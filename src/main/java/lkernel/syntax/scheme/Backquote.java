package lkernel.syntax.scheme;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.syntax.scheme.datum.Datum;
import org.jspecify.annotations.Nullable;

/** Turns a backquoted datum into the calls that build it. */
record Backquote(SchemeParser parser) {
  /**
   * {@code depth} counts the backquotes that are open: only a comma that closes the last is
   * evaluated.
   */
  Exp build(Datum datum, int depth) {
    if (datum instanceof Datum.Items vector && evaluates(vector, depth)) {
      return parser.call(
          "list->vector",
          List.of(list(new Datum.Group(vector.items(), null, vector.span()), depth)),
          vector.span());
    }
    if (!(dotted(datum) instanceof Datum.Group group) || !evaluates(group, depth)) {
      return new Exp.Lit(datum.quoted());
    }
    int inner = inside(group, depth);
    if (inner > 0) {
      return list(group, inner);
    }
    if (is("unquote-splicing", group)) {
      throw group.error(",@ puts items into a list, so it must stand in one.");
    }
    return parser.expression(group.items().get(1));
  }

  /** {@code (a unquote b)} is the same list as {@code (a . ,b)}. */
  private static Datum dotted(Datum datum) {
    if (datum instanceof Datum.Group group && group.tail() == null && group.items().size() > 2) {
      int cut = group.items().size() - 2;
      Datum.Group tail = new Datum.Group(group.from(cut), null, group.span());
      return inside(tail, 1) == 1
          ? datum
          : new Datum.Group(group.items().subList(0, cut), tail, group.span());
    }
    return datum;
  }

  private static int inside(Datum.Group group, int depth) {
    if (is("quasiquote", group)) {
      return depth + 1;
    }
    return is("unquote", group) || is("unquote-splicing", group) ? depth - 1 : depth;
  }

  private static boolean evaluates(@Nullable Datum datum, int depth) {
    if (datum instanceof Datum.Items vector) {
      return vector.items().stream().anyMatch(item -> evaluates(item, depth));
    }
    if (datum == null || !(dotted(datum) instanceof Datum.Group group)) {
      return false;
    }
    int inner = inside(group, depth);
    for (Datum item : group.items()) {
      if (inner == 0 || evaluates(item, inner)) {
        return true;
      }
    }
    return evaluates(group.tail(), inner);
  }

  private Exp list(Datum.Group group, int depth) {
    List<Exp> lists = new ArrayList<>();
    List<Exp> items = new ArrayList<>();
    for (Datum item : group.items()) {
      if (depth == 1 && item instanceof Datum.Group spliced && is("unquote-splicing", spliced)) {
        gather(items, lists, group);
        lists.add(parser.expression(spliced.items().get(1)));
      } else {
        items.add(build(item, depth));
      }
    }
    Datum tail = group.tail();
    if (lists.isEmpty() && tail == null) {
      return parser.call("list", items, group.span());
    }
    if (lists.isEmpty() && tail != null && items.size() == 1) {
      return parser.call("cons", List.of(items.get(0), build(tail, depth)), group.span());
    }
    gather(items, lists, group);
    if (tail != null) {
      lists.add(build(tail, depth));
    }
    return parser.call("append", lists, group.span());
  }

  private void gather(List<Exp> items, List<Exp> lists, Datum.Group group) {
    if (!items.isEmpty()) {
      lists.add(parser.call("list", items, group.span()));
      items.clear();
    }
  }

  private static boolean is(String keyword, Datum.Group group) {
    return keyword.equals(group.head()) && group.items().size() == 2 && group.tail() == null;
  }
}
