package lkernel.syntax.scheme.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.syntax.scheme.datum.Datum;
import org.jspecify.annotations.Nullable;

/**
 * {@code for/fold}, of which the other fors are made. It is a loop for each group of clauses that
 * go side by side.
 */
final class Loops {
  private final Use use;
  private final boolean nests;
  private final List<Datum> accumulators = new ArrayList<>();
  private final List<Datum> starts = new ArrayList<>();
  private final Datum result;

  /** The test after each turn by which for/and and its like stop. */
  private final @Nullable Datum until;

  /**
   * For for/list and its like: a call that takes the body's value first, and gives the
   * accumulator's.
   */
  private final @Nullable Datum wrapper;

  Loops(Use use, boolean nests) {
    this.use = use;
    this.nests = nests;
    Map<String, Datum> options = new HashMap<>();
    for (Iterator<Datum> items = use.items(use.items(use.form(), 4).get(1), 0).iterator();
        items.hasNext(); ) {
      Datum item = items.next();
      if (Use.option(item).matches("#:(result|until|each)") && items.hasNext()) {
        options.put(Use.option(item), items.next());
      } else {
        accumulators.add(use.exactly(item, 2).get(0));
        starts.add(item);
      }
    }
    this.result =
        options.getOrDefault(
            "#:result",
            accumulators.size() == 1 ? accumulators.get(0) : use.code("(values $0)", accumulators));
    this.until = options.get("#:until");
    this.wrapper = options.get("#:each");
  }

  Datum fold() {
    Datum loops = loops(use.items(use.form().items().get(2), 0), result);
    return starts.isEmpty() ? loops : use.code("(let ($0) $1)", starts, loops);
  }

  /** {@code next} is what follows once these clauses are through. */
  private Datum loops(List<Datum> clauses, Datum next) {
    if (clauses.isEmpty()) {
      return body(
          use.from(use.form(), 3),
          until == null ? next : use.code("(if $0 $1 $2)", until, result, next));
    }
    String option = Use.option(clauses.get(0));
    if (!option.isEmpty()) {
      return guarded(
          clauses, next, loops(clauses.subList(Math.min(2, clauses.size()), clauses.size()), next));
    }
    int count =
        nests
            ? 1
            : (int) clauses.stream().takeWhile(clause -> Use.option(clause).isEmpty()).count();
    Datum loop = use.fresh("loop");
    List<Datum> rests = IntStream.range(0, count).mapToObj(i -> use.fresh("rest")).toList();
    Datum inner =
        loops(
            clauses.subList(count, clauses.size()),
            use.code("($0 $1 $2)", loop, each("(#%next $0)", rests), accumulators));
    List<Datum> sequences = new ArrayList<>();
    List<Datum> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Datum> clause = use.exactly(clauses.get(i), 2);
      sequences.add(use.code("(#%for $0)", clause.get(1)));
      Datum item = use.code("($0 (#%item $1))", clause.get(0), rests.get(i));
      inner =
          clause.get(0) instanceof Datum.Group
              ? use.code("(let-values ($0) $1)", item, inner)
              : inner;
      // Two clauses may both have _ as their variable.
      items.addAll(
          clause.get(0) instanceof Datum.Group || ("_".equals(clause.get(0).name()) && i > 0)
              ? List.of()
              : List.of(item));
    }
    return use.code(
        "(letrec (($0 (lambda ($7 $2) (if $3 (let ($4) $5) $6)))) ($0 $1 $2))",
        loop,
        sequences,
        accumulators,
        use.code(count == 1 ? "$0" : "(and $0)", each("(#%more? $0)", rests)),
        items,
        inner,
        next,
        rests);
  }

  private List<Datum> each(String template, List<Datum> data) {
    return data.stream().map(datum -> use.code(template, datum)).toList();
  }

  private Datum guarded(List<Datum> parts, Datum skipped, Datum rest) {
    String option = Use.option(parts.get(0));
    if (parts.size() < 2 || !option.matches("#:(when|unless|break)")) {
      throw parts
          .get(0)
          .error(
              "This is not supported: a for takes #:when, #:unless and #:break, each with a test.");
    }
    return use.code(
        option.equals("#:when") ? "(if $0 $1 $2)" : "(if $0 $2 $1)",
        parts.get(1),
        rest,
        option.equals("#:break") ? result : skipped);
  }

  private Datum body(List<Datum> body, Datum next) {
    for (int i = 0; i < body.size(); i++) {
      if (!Use.option(body.get(i)).isEmpty()) {
        List<Datum> rest = body.subList(i, body.size());
        return use.code(
            "(let () $0 $1)",
            body.subList(0, i),
            guarded(rest, next, body(rest.subList(Math.min(2, rest.size()), rest.size()), next)));
      }
    }
    Datum value = use.code(body.size() == 1 ? "$0" : "(let () $0)", body);
    value =
        wrapper == null
            ? value
            : use.code("($0 $1 $2)", use.items(wrapper, 1).get(0), value, use.from(wrapper, 1));
    return switch (accumulators.size()) {
      case 0 -> use.code("(begin $0 $1)", value, next);
      case 1 -> use.code("(let (($0 $1)) $2)", accumulators, value, next);
      default -> use.code("(let-values ((($0) $1)) $2)", accumulators, value, next);
    };
  }
}
