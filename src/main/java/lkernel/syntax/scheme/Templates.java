package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.text.Template;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;

/** Works out where each part of a written abbreviation has gone in its expansion. */
final class Templates {
  /**
   * What has been read as an expression while an abbreviation is being read. A body with
   * definitions is under its first datum.
   */
  private final IdentityHashMap<Datum, Exp> parts = new IdentityHashMap<>();

  private final Set<Datum> bodies = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Datum> insideBodies = Collections.newSetFromMap(new IdentityHashMap<>());
  private int open;

  /** Notes what a datum was read as, and gives that back. */
  Exp note(Datum datum, Exp exp) {
    if (open > 0) {
      parts.put(datum, exp);
    }
    return exp;
  }

  void noteBody(List<Datum> data, Exp body) {
    if (open > 0) {
      parts.put(data.get(0), body);
      bodies.add(data.get(0));
      insideBodies.addAll(data.subList(1, data.size()));
    }
  }

  Exp.Sugar sugar(String keyword, Datum.Group form, Supplier<Exp> expand) {
    open++;
    Exp expansion = expand.get();
    open--;
    Places places = new Places();
    places.collect(form);
    places.find(expansion, List.of());
    return new Exp.Sugar(keyword, places.group(form), expansion);
  }

  /** Two variables may have one name, so a name is known by the very string that was read. */
  private final class Places {
    private final Set<Exp> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Exp, List<Integer>> paths = new IdentityHashMap<>();
    private final IdentityHashMap<String, Template> binders = new IdentityHashMap<>();

    void collect(Datum.Group group) {
      for (Datum item : shown(group)) {
        if (parts.containsKey(item)) {
          wanted.add(parts.get(item));
        } else if (item instanceof Datum.Group inner) {
          collect(inner);
        }
      }
    }

    private List<Datum> shown(Datum.Group group) {
      return Stream.concat(group.items().stream(), Stream.ofNullable(group.tail()))
          .filter(item -> !insideBodies.contains(item))
          .toList();
    }

    void find(Exp exp, List<Integer> path) {
      if (wanted.contains(exp)) {
        paths.putIfAbsent(exp, path);
        return;
      }
      for (int i = 0; i < exp.binders().size(); i++) {
        binders.put(exp.binders().get(i), new Template.Binder(path, i));
      }
      for (int i = 0; i < exp.children().size(); i++) {
        find(exp.children().get(i), Stream.concat(path.stream(), Stream.of(i)).toList());
      }
    }

    Template.Group group(Datum.Group group) {
      List<Template> items = new ArrayList<>(shown(group).stream().map(this::template).toList());
      String head = requireNonNullElse(group.head(), "");
      if (group.tail() != null) {
        items.add(items.size() - 1, new Template.Word("."));
      }
      String sign = DatumReader.SIGNS.get(head);
      if (sign != null && items.size() == 2) {
        return new Template.Group(sign, items.subList(1, 2), "", 1, 0);
      }
      int onFirstLine =
          switch (head) {
            case "let" -> items.size() > 1 && group.items().get(1).name() != null ? 3 : 2;
            case "when", "unless", "case", "letrec*", "define", "if", "cond" -> 2;
            default -> 1;
          };
      return new Template.Group(
          "(",
          items,
          ")",
          onFirstLine,
          head.equals("if") || head.equals("cond") ? head.length() + 2 : Math.min(onFirstLine, 2));
    }

    private Template template(Datum datum) {
      if (parts.containsKey(datum)) {
        return new Template.Part(
            requireNonNull(paths.get(parts.get(datum))), bodies.contains(datum));
      }
      if (datum instanceof Datum.Group group) {
        return group(group);
      }
      Template binder = binders.get(datum.name());
      return binder != null
          ? binder
          : new Template.Word(new SchemePrinter(Budget.unlimited()).written(datum.quoted()));
    }
  }
}
