package lkernel.language.lambda;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.working.Block;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.language.Host;
import lkernel.language.substitution.ChainMarking;
import lkernel.language.substitution.Contexts;
import lkernel.primitives.Globals;
import lkernel.semantics.exercise.ElsaExaminer;
import lkernel.semantics.exercise.Verdict;
import lkernel.syntax.lambda.LambdaNotation;
import lkernel.terms.Renaming;
import lkernel.view.VerdictWording;
import lkernel.view.Wording;
import lkernel.view.markup.View;

/**
 * Reports on Elsa's blocks. A wrong one does not stop the others, and the cell fails at its end.
 */
final class BlockMarking {
  private final Host host;
  private final ChainMarking chains;
  private final ElsaExaminer examiner;

  BlockMarking(Host host, Globals globals, ChainMarking chains) {
    this.host = host;
    this.chains = chains;
    Contexts contexts = new Contexts(host, Calculus.FULL, globals);
    this.examiner =
        new ElsaExaminer(contexts.evaluators().adjusted(context -> context.with(Renaming.NEEDED)));
  }

  void mark(Block block) {
    Optional<Failure> failure = firstMistake(block);
    host.console()
        .display(
            View.ofText(
                block.name() + ": " + failure.map(BlockMarking::summary).orElse("correct")));
    failure.map(this::printed).ifPresent(host.console()::failLater);
    boolean forwards = block.working().lines().stream().noneMatch(line -> line.claim().backwards());
    if (failure.isEmpty() && block.mustFinish() && forwards) {
      chains.remember(block.working());
    }
  }

  private static String summary(Failure failure) {
    return (failure.kind() == ErrorKind.LIMIT ? "not settled at line " : "wrong at line ")
        + requireNonNull(failure.span()).line();
  }

  /**
   * The failure may be reported while another language is in force, so its terms are printed now.
   */
  private Failure printed(Failure failure) {
    return failure.worded(Wording.message(failure, LambdaNotation.INSTANCE.printer(host.budget())));
  }

  private Optional<Failure> firstMistake(Block block) {
    String prefix = block.name() + ": ";
    Exp before = block.working().start();
    Working.Line last = new Working.Line(new Claim("", Claim.Relation.SAME), before, block.span());
    for (Working.Line line : block.working().lines()) {
      Optional<Verdict> verdict = examiner.judge(before, line.claim(), line.term());
      if (verdict.isPresent()) {
        return Optional.of(wording(line).failure(prefix, verdict.get()));
      }
      before = line.term();
      last = line;
    }
    VerdictWording end = wording(last);
    return block.mustFinish()
        ? examiner
            .lacks(Claim.NormalForm.STRONG, before)
            .map(
                verdict ->
                    end.failure(prefix, verdict)
                        .hint("An eval block ends in a normal form. A conf block may stop early."))
        : Optional.empty();
  }

  private static VerdictWording wording(Working.Line line) {
    Claim.Relation relation = line.claim().relation();
    boolean innermost =
        relation == Claim.Relation.APPLICATIVE_STEP || relation == Claim.Relation.APPLICATIVE_STEPS;
    return new VerdictWording(line, innermost ? Order.APPLICATIVE : Order.NORMAL, true);
  }
}
