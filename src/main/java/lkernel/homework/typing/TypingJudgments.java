package lkernel.homework.typing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lkernel.core.type.Type;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.evaluation.DerivationQuestion;
import lkernel.homework.evaluation.Judgments;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.types.TypeChecker;
import lkernel.types.unification.Unifier;
import lkernel.view.listing.ProofTree;
import lkernel.view.typing.TypingView;
import org.jspecify.annotations.Nullable;

/**
 * Lines such as {@code {x : A} ⊢ e : T}. One choice for our type variables must hold on every line.
 */
public final class TypingJudgments implements Judgments {
  private static final Pattern COLON = Pattern.compile(":");
  private static final Pattern BRACES = Pattern.compile("(?=\\{)|[o∘○◦](?= *\\{)");

  private final ProofTree root;
  private final Comparer comparer;
  private final WrittenTypes own;
  private final WrittenTypes written;
  private final Unifier choice;
  private final Map<Type, Type> constants = new HashMap<>();
  private @Nullable Passage conclusion;

  private TypingJudgments(ProofTree root, Answer answer) {
    this.root = root;
    this.comparer = new Comparer(answer);
    this.own = new WrittenTypes(answer.budget());
    this.written = new WrittenTypes(answer.budget());
    this.choice = new Unifier(answer.budget());
  }

  public static Question question(TypeChecker.Derived derived, String subject, Printer printer) {
    ProofTree tree = TypingView.tree(derived, printer);
    Question derivation =
        new DerivationQuestion(
            List.of(tree),
            answer -> new TypingJudgments(tree, answer),
            new Prompt(
                "Write the derivation of the most general type of this.",
                subject,
                "Write a judgment a line, as in {p : String} |- p : String, with its premises indented under it.\nConstants, variables and the names of rules may be left out."));
    return new Question() {
      @Override
      public Prompt prompt() {
        return derivation.prompt();
      }

      @Override
      public Mark mark(Answer answer) {
        return answer.text().is(WrittenTypes.NO_TYPE)
            ? new TypeQuestion(tree.right() == null ? List.of() : List.of(""), Set.of(), subject)
                .mark(answer)
            : derivation.mark(answer);
      }
    };
  }

  @Override
  public Pattern sign(ProofTree ours) {
    return COLON;
  }

  @Override
  public boolean isAbout(ProofTree ours, Passage left) {
    return Judgments.haveOneTerm(ours, left, comparer);
  }

  /** An environment that is only named, as Γ is, cannot be checked. */
  @Override
  public @Nullable String faultOfScope(ProofTree ours, Passage left) {
    Passage environment = Judgments.environment(left);
    Set<String> inScope =
        assumptions(Judgments.environment(Passage.of(ours.left().text()))).keySet();
    return environment.text().startsWith("{") && !assumptions(environment).keySet().equals(inScope)
        ? "does not assume just the variables that are in scope there."
        : null;
  }

  @Override
  public @Nullable String fault(ProofTree ours, Passage left, Passage right) {
    Map<String, Passage> inScope =
        assumptions(Judgments.environment(Passage.of(ours.left().text())));
    Map<String, Passage> assumed = assumptions(Judgments.environment(left));

    for (Map.Entry<String, Passage> each : assumed.entrySet()) {
      Passage type = inScope.get(each.getKey());
      if (type == null || !fits(type, each.getValue())) {
        return "assumes a type for "
            + each.getKey()
            + " that does not agree with the other lines, or with its uses.";
      }
    }
    conclusion = right;
    Printout type = ours.right();
    boolean fits =
        type == null
            ? right.text().equals("?") || right.is(WrittenTypes.NO_TYPE)
            : !right.text().equals("?") && fits(Passage.of(type.text()), right);
    return fits
        ? null
        : ": no rule gives "
            + Judgments.term(left).quoted()
            + " this type, from its assumptions and the lines under it.";
  }

  private boolean fits(Passage ours, Passage theirs) {
    return choice.unify(own.type(ours), WrittenTypes.frozen(written.type(theirs), constants))
        == null;
  }

  /** All that stands in braces, so that {x : A} o {y : B} counts too. */
  private static Map<String, Passage> assumptions(Passage environment) {
    Map<String, Passage> types = new LinkedHashMap<>();
    for (Passage group : environment.split(BRACES)) {
      for (Passage each :
          group.text().startsWith("{")
              ? group.inside('{').split(Passage.COMMA)
              : List.<Passage>of()) {
        Passage colon = each.last(COLON);
        if (colon == null) {
          throw each.unreadable("An assumption is a variable, a colon and a type.");
        }
        types.put(each.before(colon).text(), each.after(colon));
      }
    }
    return types;
  }

  @Override
  public @Nullable String lastFault() {
    Printout type = root.right();
    return type == null
        ? null
        : written.fault(
            written.type(requireNonNull(conclusion)), own.type(Passage.of(type.text())));
  }

  @Override
  public boolean mayBeLeftOut(ProofTree ours) {
    return ours.premises().isEmpty();
  }
}
