package lkernel.language.substitution;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Calculus;
import lkernel.core.program.Form;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.TypeChecks;
import lkernel.language.Viewer;
import lkernel.language.marking.Marking;
import lkernel.language.settings.ViewKind;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Model;
import lkernel.semantics.ValueCopy;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.semantics.machine.BigStepRun;
import lkernel.semantics.machine.Pruning;
import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.semantics.smallstep.Strategy;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.syntax.Printer;
import lkernel.terms.Renaming;
import lkernel.types.TypeChecker;
import lkernel.view.CompareView;
import lkernel.view.DeriveView;
import lkernel.view.GraphView;
import lkernel.view.Show;
import lkernel.view.StepView;
import lkernel.view.TraceView;
import lkernel.view.environment.DataPicture;
import lkernel.view.listing.ProofTree;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** A language whose meaning is given by the substitution model. */
public abstract class SubstitutionLanguage
    implements Language,
        Capability.Binders,
        Capability.Marks,
        Capability.Types,
        Capability.Derivations {
  private final Chain chain;

  protected SubstitutionLanguage(Chain chain) {
    this.chain = chain;
  }

  protected abstract Calculus calculus(Settings settings);

  /** What a definition binds its name to. */
  protected abstract Value meaning(Exp exp, Host host);

  public final Globals globals(Host host) {
    return chain.globals(host);
  }

  public final Contexts contexts(Host host) {
    return new Contexts(host, calculus(host.settings()), globals(host), model(host.settings()));
  }

  protected Model model(Settings settings) {
    return Model.SUBSTITUTION;
  }

  @Override
  public final Value printable(Value value, Settings settings, Budget budget) {
    return ValueCopy.of(value, model(settings).hasEnvironments(), budget);
  }

  @Override
  public final Env definitions(Host host) {
    return chain.in(host);
  }

  @Override
  public void define(Form.Define definition, Host host) {
    if (definition.kind() == Form.Define.Kind.IMPORT) {
      declare(definition, host);
    } else {
      chain.extend(definition, meaning(definition.exp(), host), host);
    }
  }

  @Override
  public void declare(Form.Define definition, Host host) {
    chain.extend(definition, Unreduced.of(definition.exp()), host);
  }

  @Override
  public Map<ViewKind, Viewer> views() {
    return Map.of(
        ViewKind.TRACE, (exp, host) -> derivation(exp, host, TraceView::of),
        ViewKind.STEP, this::steps,
        ViewKind.DERIVE, (exp, host) -> derivation(exp, host, DeriveView::of),
        ViewKind.COMPARE, this::comparison,
        ViewKind.GRAPH, this::graph,
        ViewKind.DRAW, this::pairs);
  }

  /**
   * Gives the values of many expressions under one budget, for a language that borrows this one.
   */
  public final Function<Exp, Value> evaluator(Host host, Budget budget) {
    Contexts contexts = new Contexts(host, calculus(host.settings()), globals(host));
    Context context = contexts.with(budget).in(Order.APPLICATIVE).with(Renaming.NEEDED);
    PlainRun run = new PlainRun(contexts);
    return exp ->
        run.onEngine(exp, context).orElseGet(() -> BigStep.evaluate(exp, context)).orThrow();
  }

  private BigStepRun bigStep(Exp exp, Context context, Host host) {
    return BigStepRun.of(
        exp,
        context.model().hasEnvironments() ? EnvironmentModel::new : BigStep::rules,
        context,
        host.settings().limit(Limit.SHOWN));
  }

  /**
   * Evaluates by the big-step rules, as far as {@code %show} asks, and gives what is made of that.
   */
  public final <T> T evaluation(Exp exp, Host host, BiFunction<BigStepRun, Printer, T> use) {
    Show show = host.settings().show();
    Context context = contexts(host).forShowing(0);
    BigStepRun whole = bigStep(exp, context, host);
    BigStepRun brief = show.brief() ? Pruning.brief(whole) : whole;
    return use.apply(
        show.calls() ? Pruning.calls(whole) : brief,
        context.model().hasEnvironments()
            ? host.printer()
            : host.printer().namingBoxes(context.log()::nameOf));
  }

  private Viewer.Viewed derivation(Exp exp, Host host, BiFunction<BigStepRun, Printer, View> draw) {
    warnOfSlips(exp, host);
    return evaluation(
        exp, host, (run, printer) -> viewed(draw.apply(run, printer), run.ending(), host));
  }

  @Override
  public final List<ProofTree> derivations(Exp exp, Host host) {
    return evaluation(
        exp,
        host,
        (run, printer) -> run.isWhole() ? List.of(DeriveView.tree(run, printer)) : List.of());
  }

  private Viewer.Viewed steps(Exp exp, Host host) {
    warnOfSlips(exp, host);
    contexts(host).refuseDynamicScope("%step");
    Settings settings = host.settings();
    Context context = contexts(host).forShowing(settings.show().from());
    Reduction reduction =
        Reduction.from(
            settings.show().from(),
            settings.limit(Limit.STEPS),
            exp,
            new Strategy(context),
            settings.limit(Limit.SHOWN),
            context.effects()::print);
    String knownAs =
        reduction.ending() instanceof Ending.Finished end ? knownAs(end.value(), host) : "";
    Printer printer =
        host.printer().hiding(globals(host)::defines).namingBoxes(context.log()::nameOf);
    return viewed(
        StepView.of(
            reduction, settings.show(), term -> context.valueOf(term) != null, knownAs, printer),
        reduction.ending(),
        host);
  }

  /** Other names for a result, such as "Church 2, two"; empty if it has none. */
  protected String knownAs(Value value, Host host) {
    return "";
  }

  private Viewer.Viewed comparison(Exp exp, Host host) {
    warnOfSlips(exp, host);
    return new Viewer.Viewed(
        CompareView.of(Comparison.of(exp, contexts(host)), host.printer()), null);
  }

  private Viewer.Viewed graph(Exp exp, Host host) {
    contexts(host).refuseDynamicScope("%graph");
    if (globals(host).mayAssign(exp)) {
      throw Failure.magic(
              "%graph cannot draw a term that assigns or uses boxes: each path would need a store of its own.")
          .hint("%step shows the path of the order in force.");
    }
    Context context = contexts(host).forView().keepingLog();
    context.log().shareLetrecs(context.budget());
    List<TransitionSystem> paths =
        GraphView.ORDERS.stream()
            .<TransitionSystem>map(order -> new Strategy(context.in(order)))
            .toList();
    ReductionGraph graph =
        host.store().withoutEffect(() -> ReductionGraph.of(exp, new Strategy(context), paths));
    return new Viewer.Viewed(
        GraphView.ofOrders(graph, host.printer(), adviceOnPaths(host.settings())), null);
  }

  /** How to make an order's path through a graph go further; empty if nothing can. */
  protected String adviceOnPaths(Settings settings) {
    return "";
  }

  private Viewer.Viewed pairs(Exp exp, Host host) {
    Value value = host.printable(new PlainRun(contexts(host)).value(exp));
    return new Viewer.Viewed(DataPicture.of(value, host.printer()), new Ending.Finished(value));
  }

  @Override
  public final ChainMarking marking(Host host) {

    return new ChainMarking(contexts(host), chain.accepted(host), this::test);
  }

  @Override
  public final TypeChecker types(Host host) {
    if (model(host.settings()).dynamic()) {
      host.console()
          .warn("Types follow lexical scope, so they promise nothing under %scope dynamic.");
    }
    return new TypeChecker(
        globals(host),
        calculus(host.settings()).getsStuck(),
        host.printer(),
        host.budget(),
        host.console()::warn,
        host.console()::warn);
  }

  @Override
  public TypeChecks typeChecks(Settings settings) {
    return settings.values().get(Settings.TYPED) ? TypeChecks.ALL : TypeChecks.NONE;
  }

  /** Runs a form that nobody has vouched for. As in a test case, its work is bounded too. */
  public final void runBounded(Form form, Host host) {
    Contexts contexts = contexts(host);
    if (form instanceof Form.Define definition) {
      chain.extend(
          definition,
          contexts.calculus().getsStuck()
              ? meaning(form.exp(), host)
              : new PlainRun(contexts).bounded(form.exp()),
          host);
    } else {
      new PlainRun(contexts).bounded(form.exp());
    }
  }

  /** Runs a case of {@code %%test}. With no expected value, it is meant to fail. */
  protected abstract Marking.Trial test(Exp exp, @Nullable Exp expected, Contexts contexts);

  /** Warns of what is allowed in an expression, but is often a slip. */
  protected void warnOfSlips(Exp exp, Host host) {}

  /** Warns of a value that suggests a slip. */
  protected void warnOfResult(Value value, Host host) {}

  private Viewer.Viewed viewed(View view, Ending ending, Host host) {
    if (ending instanceof Ending.Finished finished) {
      warnOfResult(finished.value(), host);
    }
    return new Viewer.Viewed(view, ending);
  }
}
