package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.text.Template;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.syntax.scheme.print.SchemePrinter;
import org.jspecify.annotations.Nullable;

/** Works out where each part of a written abbreviation has gone in its expansion. */
final class Templates {
  /** What has been read as an expression while an abbreviation is being read. */
  private final IdentityHashMap<Datum, Exp> parts = new IdentityHashMap<>();

  /** A body with definitions, which is read as one expression. */
  private record Body(List<Datum> data, Exp exp) {}

  /** By their first data. */
  private final IdentityHashMap<Datum, Body> bodies = new IdentityHashMap<>();

  /** The form that declares each variable, with its position among that form's binders. */
  private final IdentityHashMap<Datum, List<Map.Entry<List<String>, Integer>>> declarations =
      new IdentityHashMap<>();

  private int open;

  /** Notes the data that name a form's binders, and gives the form back. */
  Exp declare(List<Datum> variables, Exp form) {
    for (int i = 0; open > 0 && i < variables.size(); i++) {
      declarations
          .computeIfAbsent(variables.get(i), key -> new ArrayList<>())
          .add(Map.entry(form.binders(), i));
    }
    return form;
  }

  /** Notes what a datum was read as, and gives that back. */
  Exp note(Datum datum, Exp exp) {
    if (open > 0) {
      parts.put(datum, exp);
    }
    return exp;
  }

  void noteBody(List<Datum> data, Exp body) {
    if (open > 0) {
      bodies.put(data.get(0), new Body(data, body));
    }
  }

  Exp.Sugar sugar(
      String keyword,
      Datum.Group form,
      boolean redefinable,
      Supplier<Exp> expand,
      Supplier<List<String>> introduced) {
    open++;
    Exp expansion = expand.get();
    open--;
    Places places = new Places();
    places.collect(form);
    places.find(expansion, List.of());
    return new Exp.Sugar(keyword, places.group(form), expansion, redefinable, introduced.get());
  }

  /** Where the expressions and the variables of one abbreviation are in its expansion. */
  private final class Places {
    private final Set<Exp> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Exp, List<Integer>> paths = new IdentityHashMap<>();
    private final IdentityHashMap<List<String>, List<Integer>> declarers = new IdentityHashMap<>();

    /**
     * The bodies that were written in one piece. A macro may gather one from several places, as
     * local does.
     */
    private final IdentityHashMap<Datum, Exp> wholeBodies = new IdentityHashMap<>();

    void collect(Datum.Group group) {
      for (Datum item : shown(group)) {
        Exp part = partFor(item);
        if (part != null) {
          wanted.add(part);
        } else if (item instanceof Datum.Group inner) {
          collect(inner);
        }
      }
    }

    private @Nullable Exp partFor(Datum datum) {
      return wholeBodies.getOrDefault(datum, parts.get(datum));
    }

    /** Its items, with the first datum of a whole body for all of that. */
    private List<Datum> shown(Datum.Group group) {
      List<Datum> shown = new ArrayList<>();
      for (int next = 0; next < group.items().size(); ) {
        Datum item = group.items().get(next);
        Body body = bodies.get(item);
        shown.add(item);
        if (body != null && standsAt(body.data(), group.items(), next)) {
          wholeBodies.put(item, body.exp());
          next += body.data().size();
        } else {
          next++;
        }
      }
      Stream.ofNullable(group.tail()).forEach(shown::add);
      return shown;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean standsAt(List<Datum> data, List<Datum> items, int from) {
      return from + data.size() <= items.size()
          && IntStream.range(0, data.size()).allMatch(i -> data.get(i) == items.get(from + i));
    }

    void find(Exp exp, List<Integer> path) {
      if (wanted.contains(exp)) {
        paths.putIfAbsent(exp, path);
        return;
      }
      declarers.put(exp.binders(), path);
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
            default ->
                head.matches("for.*|match.*|do|local|with-handlers|let.*|define.*|test-case")
                    ? 2
                    : 1;
          };
      return new Template.Group(
          "(",
          items,
          ")",
          onFirstLine,
          head.equals("if") || head.equals("cond") ? head.length() + 2 : Math.min(onFirstLine, 2));
    }

    private Template template(Datum datum) {
      List<Integer> path = paths.get(partFor(datum));
      if (path != null && !declarations.containsKey(datum)) {
        return new Template.Part(path, wholeBodies.containsKey(datum));
      }
      if (datum instanceof Datum.Group group) {
        return group(group);
      }
      List<Template.Declaration> declared =
          declarations.getOrDefault(datum, List.of()).stream()
              .filter(each -> declarers.containsKey(each.getKey()))
              .map(
                  each ->
                      new Template.Declaration(
                          requireNonNull(declarers.get(each.getKey())), each.getValue()))
              .toList();
      String written = new SchemePrinter(Budget.unlimited()).written(datum.quoted());
      return declared.isEmpty()
          ? new Template.Word(written)
          : new Template.Binder(written, declared, path);
    }
  }
}
