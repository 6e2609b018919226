package lkernel.syntax.scheme.macro;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.syntax.scheme.datum.Datum;
import org.jspecify.annotations.Nullable;

/** {@code match}. A pattern comes to some tests, and an expression for each of its variables. */
final class Patterns {
  private final Use use;
  private final List<Datum> tests = new ArrayList<>();
  private final Map<Object, Map.Entry<Datum, Datum>> variables = new LinkedHashMap<>();

  private Patterns(Use use, Datum pattern, Datum value) {
    this.use = use;
    add(pattern, value);
  }

  static Datum match(Use use) {
    Datum value = use.fresh("value");
    List<Datum> clauses = new ArrayList<>();
    for (Datum clause : use.from(use.form(), 2)) {
      List<Datum> items = use.items(clause, 2);
      Patterns pattern = new Patterns(use, items.get(0), value);
      boolean isGuarded = Use.option(items.get(1)).equals("#:when");
      if (isGuarded) {
        pattern.tests.add(pattern.around(List.of(use.items(clause, 4).get(2))));
      }
      clauses.add(
          use.code("($0 $1)", pattern.test(), pattern.around(use.from(clause, isGuarded ? 3 : 1))));
    }
    return use.code(
        "(let (($0 $1)) (cond $2 (else (error 'match \"no matching clause for ~v\" $0))))",
        value,
        use.form().items().get(1),
        clauses);
  }

  static Datum define(Use use) {
    Datum value = use.fresh("value");
    Patterns pattern = new Patterns(use, use.exactly(use.form(), 3).get(1), value);
    return use.code(
        "(begin (define $0 (let (($0 $1)) (if $2 $0 (error 'match-define \"no matching clause for ~v\" $0)))) $3)",
        value,
        use.form().items().get(2),
        pattern.test(),
        pattern.variables.values().stream()
            .map(each -> use.code("(define $0 $1)", each.getKey(), each.getValue()))
            .toList());
  }

  private Datum test() {
    return tests.size() == 1 ? tests.get(0) : use.code(tests.isEmpty() ? "#t" : "(and $0)", tests);
  }

  private Datum around(List<Datum> body) {
    return use.code(
        "(let ($0) $1)",
        variables.values().stream()
            .map(each -> use.code("($0 $1)", each.getKey(), each.getValue()))
            .toList(),
        body);
  }

  private void require(String test, Object... parts) {
    tests.add(use.code(test, parts));
  }

  /** A variable that comes again must match an equal value. */
  private void bind(Datum variable, Datum value) {
    Map.Entry<Datum, Datum> earlier =
        variables.putIfAbsent(variable.key(), Map.entry(variable, value));
    if (earlier != null) {
      require("(equal? $0 $1)", earlier.getValue(), value);
    }
  }

  private void add(Datum pattern, Datum value) {
    if (pattern instanceof Datum.Group form) {
      addForm(form, use.name(use.items(form, 1).get(0)), value);
    } else if (fewest(pattern) >= 0) {
      throw pattern.error("An ellipsis follows a pattern, in a list or a vector.");
    } else if (pattern.name() == null) {
      require("(equal? $0 '$1)", value, pattern);
    } else if (!pattern.name().equals("_")) {
      bind(pattern, value);
    }
  }

  private void addForm(Datum.Group form, String head, Datum value) {
    List<Datum> parts = form.from(1);
    switch (head) {
      case "quote" -> require("(equal? $0 $1)", value, form);
      case "==" -> require("(equal? $0 $1)", value, use.exactly(form, 2).get(1));
      case "quasiquote" -> add(unquoted(use.exactly(form, 2).get(1)), value);
      case "list" -> addItems(parts, null, value);
      case "cons", "list*", "list-rest" ->
          addItems(
              parts.subList(
                  0, (head.equals("cons") ? use.exactly(form, 3) : use.items(form, 2)).size() - 2),
              parts.get(parts.size() - 1),
              value);
      case "vector" -> {
        require("(vector? $0)", value);
        addItems(parts, null, use.code("(vector->list $0)", value));
      }
      case "box" -> {
        require("(box? $0)", value);
        add(use.exactly(form, 2).get(1), use.code("(unbox $0)", value));
      }
      case "?" -> {
        require("($0 $1)", use.items(form, 2).get(1), value);
        form.from(2).forEach(part -> add(part, value));
      }
      case "app" -> add(use.exactly(form, 3).get(2), use.code("($0 $1)", parts.get(0), value));
      case "and", "var" -> parts.forEach(part -> add(part, value));
      case "not" ->
          parts.forEach(part -> require("(not $0)", new Patterns(use, part, value).test()));
      case "or" -> addChoice(form, value);
      case "struct" -> addStructure(use.exactly(form, 3).get(1), use.items(parts.get(1), 0), value);
      case "hash-table", "list-no-order", "regexp", "pregexp", "struct*" ->
          throw form.error("The pattern {} is not supported.", head);
      default -> addStructure(form.items().get(0), parts, value);
    }
  }

  private void addStructure(Datum name, List<Datum> fields, Datum value) {
    require("(#%fits? $0 $1 '$1 $2)", value, name, fields.size());
    IntStream.range(0, fields.size())
        .forEach(i -> add(fields.get(i), use.code("(#%field $0 $1)", value, i)));
  }

  private void addChoice(Datum.Group form, Datum value) {
    List<Patterns> choices =
        form.from(1).stream().map(part -> new Patterns(use, part, value)).toList();
    if (choices.stream().map(choice -> choice.variables.keySet()).distinct().count() > 1) {
      throw form.error("Each part of an or must bind the same variables.");
    }
    require("(or $0)", choices.stream().map(Patterns::test).toList());
    choices.stream()
        .limit(1)
        .flatMap(first -> first.variables.values().stream())
        .map(Map.Entry::getKey)
        .forEach(
            variable ->
                bind(
                    variable,
                    use.code(
                        "(cond $0)",
                        choices.stream()
                            .map(
                                choice ->
                                    use.code(
                                        "($0 $1)",
                                        choice.test(),
                                        requireNonNull(choice.variables.get(variable.key()))
                                            .getValue()))
                            .toList())));
  }

  /** How many repetitions an ellipsis asks for at least; -1 for anything else. */
  private static int fewest(Datum datum) {
    String name = requireNonNullElse(datum.name(), "");
    if (name.matches("(\\.\\.|__)\\d{1,4}")) {
      return Integer.parseInt(name.substring(2));
    }
    return name.equals("...") || name.equals("___") ? 0 : -1;
  }

  private void addItems(List<Datum> items, @Nullable Datum tail, Datum list) {
    Datum rest = list;
    for (int i = 0; i < items.size(); i++) {
      if (i + 1 < items.size() && fewest(items.get(i + 1)) >= 0) {
        List<Datum> after = items.subList(i + 2, items.size());
        if (after.stream().anyMatch(item -> fewest(item) >= 0)) {
          throw items
              .get(i)
              .error("This is not supported: a list in a pattern can have one ellipsis.");
        }
        rest = addRepeated(items.get(i), fewest(items.get(++i)), after.size(), rest);
      } else {
        require("(pair? $0)", rest);
        add(items.get(i), use.code("(car $0)", rest));
        rest = use.code("(cdr $0)", rest);
      }
    }
    if (tail == null) {
      require("(null? $0)", rest);
    } else {
      add(tail, rest);
    }
  }

  /** Takes all but the last few items, and gives those. */
  private Datum addRepeated(Datum pattern, int fewest, int kept, Datum list) {
    require("(list? $0)", list);
    if (fewest + kept > 0) {
      require("(>= (length $0) $1)", list, fewest + kept);
    }
    Datum items = kept == 0 ? list : use.code("(drop-right $0 $1)", list, kept);
    Datum item = use.fresh("item");
    Patterns each = new Patterns(use, pattern, item);
    if (!each.tests.isEmpty()) {
      require("(andmap (lambda ($0) $1) $2)", item, each.test(), items);
    }
    each.variables
        .values()
        .forEach(
            inner ->
                bind(
                    inner.getKey(),
                    inner.getValue().equals(item)
                        ? items
                        : use.code("(map (lambda ($0) $1) $2)", item, inner.getValue(), items)));
    return kept == 0 ? use.code("'()") : use.code("(take-right $0 $1)", list, kept);
  }

  /** The pattern that a backquoted one stands for. */
  private Datum unquoted(Datum datum) {
    if (datum instanceof Datum.Items vector) {
      return use.code("(vector $0)", unquoted(vector.items()));
    }
    if (!(datum instanceof Datum.Group group)) {
      return fewest(datum) >= 0 ? datum : use.code("'$0", datum);
    }
    List<Datum> items = group.items();
    int cut = items.size() - 2;
    if (cut >= 0 && group.tail() == null && "unquote".equals(items.get(cut).name())) {
      return use.code("(list-rest $0 $1)", unquoted(items.subList(0, cut)), items.get(cut + 1));
    }
    if (cut >= -1
        && items.get(cut + 1) instanceof Datum.Group last
        && "unquote-splicing".equals(last.head())
        && group.tail() == null) {
      return use.code(
          "(list-rest $0 $1)", unquoted(items.subList(0, cut + 1)), use.exactly(last, 2).get(1));
    }
    if ("unquote-splicing".equals(group.head())) {
      throw group.error("This is not supported: in a pattern, ,@ stands last in its list.");
    }
    return group.tail() == null
        ? use.code("(list $0)", unquoted(items))
        : use.code("(list-rest $0 $1)", unquoted(items), unquoted(group.tail()));
  }

  private List<Datum> unquoted(List<Datum> items) {
    return items.stream().map(this::unquoted).toList();
  }
}
