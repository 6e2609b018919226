package lkernel.view.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lkernel.core.program.Derivation;
import lkernel.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Draws any derivation as a {@link ProofTree}, as far as the limits on its size allow. */
public final class ProofView<D extends Derivation<D>> {
  private final Function<D, @Nullable ProofTree> conclusion;
  private final long mostJudgments;
  private final long mostCharacters;
  private long judgments;
  private long characters;
  private boolean stopped;

  /** {@code conclusion} draws one node with no premises, or gives null to leave it out. */
  public ProofView(
      Function<D, @Nullable ProofTree> conclusion, long mostJudgments, long mostCharacters) {
    this.conclusion = conclusion;
    this.mostJudgments = mostJudgments;
    this.mostCharacters = mostCharacters;
  }

  public ProofTree tree(D root) {
    return grown(root, requireNonNull(conclusion.apply(root)));
  }

  private ProofTree grown(D derivation, ProofTree bare) {
    if (!bare.isCondition()) {
      judgments++;
      characters += bare.left().length();
    }
    List<ProofTree> premises = new ArrayList<>();
    for (D premise : derivation.premises()) {
      stopped |= judgments >= mostJudgments || characters > mostCharacters;
      ProofTree drawn = stopped ? null : conclusion.apply(premise);
      if (drawn != null) {
        premises.add(grown(premise, drawn));
      }
    }
    return new ProofTree(
        bare.left(), bare.sign(), bare.right(), bare.caption(), bare.failed(), premises);
  }

  /** Why the tree is not whole; empty if it is. */
  public String ending() {
    if (!stopped) {
      return "";
    }
    return characters > mostCharacters
        ? "stopped here: the judgments are too long"
        : "stopped after " + Words.count(judgments, "judgment") + "; %limit shown N shows more";
  }
}
