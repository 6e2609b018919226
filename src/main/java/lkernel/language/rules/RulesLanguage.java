package lkernel.language.rules;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.value.Value;
import lkernel.homework.written.Answer;
import lkernel.language.Capability;
import lkernel.language.Documentation;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.Viewer;
import lkernel.language.marking.Marking;
import lkernel.language.settings.Key;
import lkernel.language.settings.ViewKind;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.rules.Conjecture;
import lkernel.rules.Judgment;
import lkernel.rules.Proof;
import lkernel.rules.ProofSearch;
import lkernel.rules.Rewriting;
import lkernel.rules.RuleSet;
import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import lkernel.view.GraphView;
import lkernel.view.Show;
import lkernel.view.StepView;
import lkernel.view.listing.ProofTree;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * A language that a lecturer has given by its rules.
 *
 * @param meta the language of its side conditions
 */
public record RulesLanguage(String name, RuleSet rules, SubstitutionLanguage meta)
    implements Language, Capability.Marks, Capability.Derivations, Capability.Claims {
  private static final Key<Map<String, RulesLanguage>> DEFINED = new Key<>(Map::of);
  private static final long STEPS = 100_000;
  private static final long CALLS_IN_SIDE_CONDITIONS = 100_000_000;
  private static final long WORK_PER_STEP = 400;
  private static final long WORK_PER_SHOWN_STEP = 12_000;

  /** The languages that the session has defined, by their names. */
  public static Map<String, RulesLanguage> definedIn(Host host) {
    return host.definitions(DEFINED);
  }

  /** Reads the rules that the cursor has left, and makes them a definition. */
  public static RulesLanguage define(
      String name,
      @Nullable RulesLanguage base,
      Cursor cursor,
      SubstitutionLanguage meta,
      Host host) {
    Scope scope = meta.scope(host);
    Function<Cursor, Exp> reader = text -> meta.notation(host).expression(text, scope);
    RuleSet old = base == null ? RuleSet.EMPTY : base.rules;
    RulesLanguage language =
        new RulesLanguage(name, old.extendedBy(cursor, reader, host.console()::warn), meta);
    Map<String, RulesLanguage> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(definedIn(host));
    all.remove(name);
    all.put(name, language);
    host.define(DEFINED, Collections.unmodifiableMap(all));
    return language;
  }

  public View typeset() {
    return new RulesSheet(name, rules).view();
  }

  /** The rules may have been defined again, or undone, since %lang chose this language. */
  @Override
  public Language inForce(Host host) {
    return definedIn(host).getOrDefault(name, new RulesLanguage(name, RuleSet.EMPTY, meta));
  }

  @Override
  public Notation notation(Host host) {
    return new TermNotation(name, rules);
  }

  @Override
  public Scope scope(Host host) {
    return meta.scope(host);
  }

  @Override
  public Documentation documentation() {
    return new RulesSheet(name, rules);
  }

  @Override
  public Env definitions(Host host) {
    return meta.definitions(host);
  }

  @Override
  public void define(Form.Define definition, Host host) {
    throw host.lacks("define");
  }

  @Override
  public void declare(Form.Define definition, Host host) {
    throw host.lacks("define");
  }

  @Override
  public long standard(Limit limit) {
    return limit == Limit.STEPS ? STEPS : limit.standard();
  }

  Rewriting rewriting(Budget budget, Host host) {
    return new Rewriting(
        rules,
        new ProofSearch(rules, meta.evaluator(host, host.budget(CALLS_IN_SIDE_CONDITIONS)), budget),
        budget);
  }

  /**
   * For a run of at most so many steps. Terms that grow make each step longer, so the work has a
   * limit too.
   */
  Budget running(long steps, Host host) {
    return host.budget(steps)
        .withWork(
            Limit.scaled(Math.max(steps, STEPS), WORK_PER_STEP),
            Limit.STEPS,
            "The search for derivations takes too much work.");
  }

  @Override
  public <C extends Capability> Optional<C> capability(Class<C> kind) {
    return kind == Capability.Variables.class && !rules.grammar().sheet().binders().isEmpty()
        ? Optional.of(kind.cast(new RuleVariables(rules.grammar())))
        : Language.super.capability(kind);
  }

  @Override
  public boolean spellsTheSame(String ours, String theirs, Budget budget) {
    return new TermNotation(name, rules).spellsTheSame(ours, theirs, budget);
  }

  @Override
  public List<String> claims() {
    return rules.claims().stream().map(Conjecture::name).toList();
  }

  @Override
  public View falsify(String claim, long tries, boolean isOneOfMany, Host host) {
    return new RuleClaims(this, host)
        .falsify(rules.claims().get(claims().indexOf(claim)), tries, isOneOfMany);
  }

  /** For a view or a check, which must come back soon. It may first take so many steps unseen. */
  Rewriting bounded(long unseen, Host host) {
    return rewriting(
        host.budget(Limit.NONE)
            .withWork(
                Limit.scaled(
                    Math.max(host.settings().shownOrStandard(), unseen), WORK_PER_SHOWN_STEP),
                Limit.SHOWN),
        host);
  }

  @Override
  public Answer run(Exp exp, Host host) {
    Budget budget = running(host.settings().limit(Limit.STEPS), host);
    host.watch(budget);
    Rewriting.Ended ended = ended(exp, rewriting(budget, host));
    Printer printer = host.printer();
    return new Answer(() -> prefix(ended, exp) + printer.text(ended.term()), budget);
  }

  static String prefix(Rewriting.Ended ended, Exp exp) {
    return switch (ended.end()) {
      case VALUE -> "";
      case STUCK -> TermNotation.Question.of(exp) == null ? "stuck: " : "no derivation: ";
      case DIVERGES -> "diverges: ";
    };
  }

  Rewriting.Ended ended(Exp exp, Rewriting rewriting) {
    TermNotation.Question question = TermNotation.Question.of(exp);
    if (question != null) {
      Proof.OfJudgment proof =
          answer(
              question, rewriting.search().goal(question.judgment(), question.inputs()), rewriting);
      return proof == null
          ? new Rewriting.Ended(
              Rewriting.End.STUCK, new Value.Symbol(new TermPrinter(rewriting.budget()).text(exp)))
          : new Rewriting.Ended(Rewriting.End.VALUE, requireNonNull(proof.result()));
    }
    if (!rules.concludes(Judgment.STEP)) {
      require(Judgment.EVALUATION);
    }
    return rewriting.run(TermNotation.term(exp));
  }

  /** The first derivation, or the first that gives the term that the question claims. */
  static Proof.@Nullable OfJudgment answer(
      TermNotation.Question question, ProofSearch.Goal goal, Rewriting rewriting) {
    Proof.OfJudgment proof = goal.proof(0);
    for (int i = 1;
        proof != null
            && question.claimed() != null
            && !rewriting.same(requireNonNull(proof.result()), question.claimed());
        i++) {
      proof = goal.proof(i);
    }
    return proof;
  }

  void require(Judgment judgment) {
    if (!rules.concludes(judgment)) {
      throw Failure.magic("No rule of {} concludes {}.", name, judgment.text())
          .hint(
              rules.rules().isEmpty()
                  ? "It has a grammar alone."
                  : "Ask for a judgment that it has, with ? for the last term: "
                      + rules.rules().get(0).judgment().text().replaceFirst("_$", "?"));
    }
  }

  @Override
  public Map<ViewKind, Viewer> views() {
    return Map.of(
        ViewKind.STEP,
        this::steps,
        ViewKind.GRAPH,
        this::graph,
        ViewKind.DERIVE,
        (exp, host) -> new RuleProofs(this, host).derive(exp));
  }

  @Override
  public Marking marking(Host host) {
    return new RuleMarking(this, host);
  }

  @Override
  public List<ProofTree> derivations(Exp exp, Host host) {
    return new RuleProofs(this, host).all(exp);
  }

  private Viewer.Viewed steps(Exp exp, Host host) {
    Settings settings = host.settings();
    Show show = settings.show().inFull().startingAt(settings.show().from());
    Reduction reduction =
        Reduction.from(
            show.from(),
            settings.limit(Limit.STEPS),
            exp,
            new RuleSystem(this, show.from(), host),
            settings.limit(Limit.SHOWN),
            text -> {});
    return new Viewer.Viewed(StepView.ofRules(reduction, show, host.printer()), reduction.ending());
  }

  private Viewer.Viewed graph(Exp exp, Host host) {
    RuleSystem system = new RuleSystem(this, 0, host);
    ReductionGraph graph = ReductionGraph.of(system.start(exp), system, List.of());
    return new Viewer.Viewed(GraphView.ofRules(graph, host.printer()), graph.cutShort());
  }
}
