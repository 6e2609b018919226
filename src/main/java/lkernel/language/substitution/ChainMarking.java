package lkernel.language.substitution;

import java.util.List;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.working.Working;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.marking.AcceptedChains;
import lkernel.language.marking.Marking;
import lkernel.semantics.Context;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.exercise.OrderExaminer;
import lkernel.semantics.exercise.ReachableState;
import lkernel.semantics.smallstep.Strategy;
import lkernel.semantics.smallstep.TransitionSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Marks reductions by the small-step rules, in the order in force. */
public final class ChainMarking extends Marking {
  /** How the language runs a test case. */
  interface Tester {
    Trial test(Exp exp, @Nullable Exp expected, Contexts contexts);
  }

  private final Contexts contexts;
  private final Host host;

  private final Tester tester;

  ChainMarking(Contexts contexts, AcceptedChains accepted, Tester tester) {
    super(accepted, contexts.host().settings().get(Settings.ORDER));
    this.contexts = contexts;
    this.host = contexts.host();

    this.tester = tester;
  }

  @Override
  public String check(Working working, Set<Option> options) {
    contexts.refuseDynamicScope("%%check");
    String verdict = host.store().withoutEffect(() -> super.check(working, options));
    if (working.lines().isEmpty()) {
      host.console().voiceSuspicions();
    }
    return verdict;
  }

  @Override
  public TransitionSystem system() {
    return new Strategy(contexts.forView());
  }

  @Override
  public Examiner examiner(Working working, boolean anyRedex) {
    return new OrderExaminer(working.start(), anyRedex, contexts.evaluators());
  }

  @Override
  protected Object settings() {
    Context context = contexts.forView();
    return List.of(
        context.calculus(),
        context.order(),
        context.renaming(),
        context.model().dynamic(),
        host.scope().level());
  }

  @Override
  protected ReachableState stateOf(Exp start) {
    return ReachableState.of(start, contexts.globals(), host.budget());
  }

  @Override
  public boolean mayCheck(Exp exp) {
    return contexts.globals().mayApply(exp, Primitive.Trait.CHECKS);
  }

  @Override
  public Trial test(Exp exp, @Nullable Exp expected) {
    return tester.test(exp, expected, contexts);
  }
}
