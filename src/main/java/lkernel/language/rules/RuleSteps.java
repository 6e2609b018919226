package lkernel.language.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.language.Viewer;
import lkernel.rules.Judgment;
import lkernel.rules.Proof;
import lkernel.rules.ProofSearch;
import lkernel.rules.Rewriting;
import lkernel.semantics.Ending;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.syntax.Marks;
import lkernel.syntax.Printer;
import lkernel.terms.analysis.Sightings;
import lkernel.terms.analysis.Spot;
import lkernel.view.Show;
import lkernel.view.Wording;
import lkernel.view.listing.Steps;
import lkernel.view.markup.Caption;
import lkernel.view.picture.Graph;

/** {@code %step} and {@code %graph}, by a lecturer's {@code -->}. */
final class RuleSteps {
  private static final int MOST_NAMED = 6;

  private final Host host;
  private final Show show;
  private final Printer printer;
  private final Rewriting rewriting;
  private final List<Value> terms = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();
  private long skipped;

  /**
   * False once looking for another step has failed, which must not spoil the step that is taken.
   */
  private boolean looksFurther = true;

  RuleSteps(RulesLanguage language, Host host) {
    language.require(Judgment.STEP);
    this.host = host;
    this.show = host.settings().show();
    this.printer = host.printer();
    this.rewriting = language.bounded(show.from(), host);
  }

  Viewer.Viewed listing(Value start) {
    terms.add(start);
    Result<String> walked = Result.attempt(this::walk);
    Ending ending =
        walked instanceof Result.Failed<String> failed
            ? Ending.of(failed.failure())
            : new Ending.Finished(terms.get(terms.size() - 1));
    Rewriting comparing =
        new Rewriting(
            rewriting.rules(),
            new ProofSearch(rewriting.rules(), exp -> Value.Constant.VOID, host.budget()),
            host.budget());
    List<Spot> changes =
        IntStream.range(1, terms.size())
            .mapToObj(
                i ->
                    new Spot(
                        comparing.changed(terms.get(i - 1), terms.get(i)), null, 0, List.of(), 0))
            .toList();
    List<Steps.Row> rows = new ArrayList<>();
    for (int i = show.from() > 0 ? Math.min(1, terms.size() - 1) : 0; i < terms.size(); i++) {
      Marks marks =
          new Marks(i == 0 ? null : changes.get(i - 1), i < changes.size() ? changes.get(i) : null);
      Exp term = new Exp.Lit(terms.get(i));
      rows.add(
          new Steps.Row(
              skipped + i,
              (length, tooLong) -> printer.print(term, marks, length),
              i == 0 ? null : captions.get(i - 1),
              List.of()));
    }
    return new Viewer.Viewed(
        new Steps(
                rows,
                walked.orElse(
                    ending instanceof Ending.Failed
                        ? "stuck after " + taken()
                        : Wording.stopped(ending, taken(), printer)),
                "",
                false,
                show.stepwise())
            .view(),
        ending);
  }

  private String taken() {
    return Words.count(skipped + terms.size() - 1, "step");
  }

  /** Takes the steps, and gives the last line. */
  private String walk() {
    Sightings<Long> seen = new Sightings<>(rewriting.budget());
    for (Proof step = rewriting.step(terms.get(0));
        step != null;
        step = rewriting.step(terms.get(terms.size() - 1))) {
      Value term = terms.get(terms.size() - 1);
      long number = skipped + terms.size() - 1;
      boolean unseen = number + 1 < show.from();
      Long first = unseen ? null : seen.meet(new Exp.Lit(term), number);
      if (first != null) {
        return "diverges: step " + number + " repeats step " + first;
      }
      if (terms.size() - (show.from() > 0 ? 1 : 0) > host.settings().limit(Limit.SHOWN)) {
        return Wording.stopped(new Ending.Stopped(), taken(), printer);
      }
      if (number > host.settings().limit(Limit.STEPS) && unseen) {
        throw Limit.STEPS.exceeded(host.settings().limit(Limit.STEPS)).abort();
      }
      if (number < show.from() && terms.size() > 1) {
        terms.remove(0);
        captions.remove(0);
        skipped++;
      }
      captions.add(
          new Caption(names(step), "", List.of(), "", unseen ? List.of() : alternatives(term)));
      terms.add(requireNonNull(step.result()));
    }
    return (rewriting.isValue(terms.get(terms.size() - 1)) ? "value" : "stuck")
        + " after "
        + taken();
  }

  private List<String> alternatives(Value term) {
    Result<List<Proof>> steps =
        Result.attempt(() -> looksFurther ? rewriting.steps(term, 2) : List.of());
    looksFurther &=
        !(steps instanceof Result.Failed<List<Proof>> failed
            && Ending.of(failed.failure()) instanceof Ending.Exceeded);
    return steps.orElse(List.of()).stream()
        .skip(1)
        .map(other -> "also possible: " + names(other))
        .toList();
  }

  private static String names(Proof step) {
    List<String> names = step.rules();
    return names.size() <= MOST_NAMED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMED / 2))
            + ", …, "
            + String.join(", ", names.subList(names.size() - MOST_NAMED / 2, names.size()));
  }

  Viewer.Viewed graph(Value start) {
    Sightings<Integer> seen = new Sightings<>(rewriting.budget());
    List<Graph.Standing> standings = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    terms.add(start);
    seen.meet(new Exp.Lit(start), 0);
    Result<Value> search =
        Result.attempt(
            () -> {
              while (standings.size() < terms.size()) {
                standings.add(expand(standings.size(), seen, edges));
              }
              return start;
            });
    Ending ending = Ending.of(search);
    List<Graph.Node> nodes =
        IntStream.range(0, terms.size())
            .mapToObj(
                i ->
                    new Graph.Node(
                        length -> printer.print(terms.get(i), length),
                        i < standings.size() ? standings.get(i) : Graph.Standing.UNFINISHED))
            .toList();
    String size = Words.count(nodes.size(), "term");
    boolean branches = edges.stream().map(Graph.Edge::from).distinct().count() < edges.size();
    String last =
        nodes.stream().anyMatch(node -> node.standing() == Graph.Standing.UNFINISHED)
            ? ending instanceof Ending.Exceeded
                ? Wording.stopped(ending, size, printer)
                : "stopped at " + size + ": the unfinished ones lead to more"
            : size
                + ", "
                + Words.count(
                    standings.stream().filter(Graph.Standing.END::equals).count(), "value")
                + (branches
                    ? "; some term has more than one step"
                    : "; no term has more than one step");
    return new Viewer.Viewed(
        new Graph(nodes, onFirstPath(edges), List.of("first rule"), last, "").view(),
        ending instanceof Ending.Failed ? ending : null);
  }

  private Graph.Standing expand(int node, Sightings<Integer> seen, List<Graph.Edge> edges) {
    List<Proof> steps = rewriting.steps(terms.get(node), ReductionGraph.MOST_TERMS + 1);
    boolean whole = true;
    for (Proof step : steps) {
      Integer known = seen.meet(new Exp.Lit(requireNonNull(step.result())), terms.size());
      int to = known == null ? terms.size() : known;
      whole &= to < ReductionGraph.MOST_TERMS;
      if (to < ReductionGraph.MOST_TERMS) {
        terms.addAll(known == null ? List.of(step.result()) : List.of());
        edges.add(new Graph.Edge(node, to, names(step), List.of()));
      }
    }
    return !whole
        ? Graph.Standing.UNFINISHED
        : !steps.isEmpty()
            ? Graph.Standing.INNER
            : rewriting.isValue(terms.get(node)) ? Graph.Standing.END : Graph.Standing.STUCK;
  }

  /** Marks the path that %step takes, which is that of each term's first edge. */
  private static List<Graph.Edge> onFirstPath(List<Graph.Edge> edges) {
    List<Graph.Edge> marked = new ArrayList<>(edges);
    List<Integer> sources = edges.stream().map(Graph.Edge::from).toList();
    for (int next = sources.indexOf(0);
        next >= 0 && marked.get(next).paths().isEmpty();
        next = sources.indexOf(edges.get(next).to())) {
      marked.set(
          next,
          new Graph.Edge(
              edges.get(next).from(), edges.get(next).to(), edges.get(next).rule(), List.of(0)));
    }
    return marked;
  }
}
