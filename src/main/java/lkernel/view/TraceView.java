package lkernel.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.program.Order;
import lkernel.semantics.Ending;
import lkernel.semantics.machine.BigStepRun;
import lkernel.semantics.machine.Evaluation;
import lkernel.semantics.machine.Rule;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.terms.Substitution;
import lkernel.view.listing.Trace;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** A derivation as a trace. */
public final class TraceView {
  private TraceView() {}

  public static View of(BigStepRun derivation, Printer printer) {
    Node root = new Node(derivation.root(), derivation, new Terms(printer, derivation.size()));
    return new Trace(
            root,
            derivation.size(),
            Wording.ending(derivation, printer),
            !(derivation.ending() instanceof Ending.Stopped))
        .view();
  }

  /** An evaluation as a trace and a proof tree show it. */
  record Node(Evaluation evaluation, BigStepRun derivation, Terms terms) implements Trace.Node {
    @Override
    public String opener() {
      String order = derivation.order().label();
      if (!evaluation.frame().isEmpty()) {
        return (derivation.order() == Order.APPLICATIVE ? "" : order + "-") + "env-eval[ ";
      }
      return (evaluation.isHeadOnly() ? "head" : order) + "-eval[ ";
    }

    @Override
    public Printout term() {
      return evaluation.frame().isEmpty()
          ? terms.of(evaluation.exp())
          : terms.of(evaluation.exp()).between("", ", " + evaluation.frame());
    }

    /** The left side of its judgement. */
    Printout judged() {
      return evaluation.frame().isEmpty()
          ? term()
          : terms.of(evaluation.exp()).between(evaluation.frame() + " ⊢ ", "");
    }

    @Override
    public List<Trace.Node> premises() {
      return evaluation.awaited().stream().<Trace.Node>map(this::of).toList();
    }

    @Override
    public Caption caption() {
      return new Caption(
          evaluation.ruleName(),
          evaluation.rule() == Rule.SHARED ? "evaluated earlier" : "",
          evaluation.substitution() == null ? List.of() : evaluation.substitution().renames(),
          evaluation.output(),
          terms.of(evaluation.notes()));
    }

    @Override
    public @Nullable Node next() {
      return evaluation.next() == null ? null : of(evaluation.next());
    }

    @Override
    public Trace.@Nullable Substituted substituted() {
      Substitution.Applied applied = evaluation.substitution();
      if (applied == null) {
        return null;
      }
      Map<String, Printout> bindings = new LinkedHashMap<>();
      applied.substitution().bindings().forEach((name, exp) -> bindings.put(name, terms.of(exp)));
      return new Trace.Substituted(terms.of(applied.renamed()), bindings);
    }

    @Override
    public @Nullable Printout value() {
      return evaluation.value() == null ? null : terms.of(evaluation.value());
    }

    @Override
    public @Nullable String failure() {
      return evaluation == derivation.last() && derivation.ending() instanceof Ending.Failed failed
          ? "fails with " + failed.failure().kind().label()
          : null;
    }

    @Override
    public boolean isSimple() {
      return evaluation.isSimple();
    }

    Node of(Evaluation other) {
      return new Node(other, derivation, terms);
    }
  }
}
