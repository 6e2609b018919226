package lkernel.language.substitution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.core.working.Working;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.marking.AcceptedChains;
import lkernel.language.marking.Marking;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.exercise.OrderExaminer;
import lkernel.semantics.smallstep.Strategy;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.view.Wording;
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
  protected TransitionSystem system() {
    return new Strategy(contexts.forView());
  }

  @Override
  protected Examiner examiner(Working working, boolean anyRedex) {
    return new OrderExaminer(working.start(), anyRedex, contexts.evaluators());
  }

  @Override
  protected Object settings() {
    Context context = contexts.forView();
    return List.of(context.calculus(), context.order(), context.renaming());
  }

  @Override
  protected Object definitionsOf(Exp start) {
    Map<String, Integer> digest = new HashMap<>();
    for (String name : contexts.globals().reachableFrom(start)) {
      Value value = contexts.globals().definition(name);
      digest.put(name, value == null ? 0 : host.printer().text(value).hashCode());
    }
    return digest;
  }

  @Override
  public Trial test(Exp exp, @Nullable Exp expected) {
    try {
      return tester.test(exp, expected, contexts);
    } catch (Failure failure) {
      if (failure.kind() == ErrorKind.MAGIC) {
        throw failure;
      }
      // A procedure that was never written is not the error that a test asks for.
      boolean unwritten =
          failure.kind() == ErrorKind.UNBOUND && failure.subjects().get(0) == exp.operator();
      boolean passed =
          Ending.of(failure) instanceof Ending.Failed && expected == null && !unwritten;
      return new Trial(
          passed, failure.kind().label() + ": " + Wording.message(failure, host.printer()), null);
    }
  }
}
