package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.view.listing.ProofTree;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a derivation, with the premises of each line indented under it, in any order.
 *
 * @param right the derivations, any of which will do
 */
public record DerivationQuestion(
    List<ProofTree> right, Function<Answer, Judgments> judgments, Prompt prompt)
    implements Question {
  private static final Pattern BAR = Pattern.compile("[-—_─=]{3,}.*");
  private static final Pattern RULE_NAME = Pattern.compile("  [(\\[][\\p{L} !*-]+[)\\]]\\z");

  /** A line, and those under it. */
  private record Line(Passage text, int indent, List<Line> premises) {}

  public DerivationQuestion {
    right.forEach(DerivationQuestion::requireWhole);
  }

  private static void requireWhole(ProofTree tree) {
    Question.writable(tree.left().text() + (tree.right() == null ? "" : tree.right().text()));
    tree.premises().forEach(DerivationQuestion::requireWhole);
  }

  public static DerivationQuestion ofEvaluation(Exp exp, String subject, Host host) {
    List<ProofTree> trees =
        host.require(Capability.Derivations.class, "%derive").derivations(exp, host);
    if (trees.isEmpty()) {
      throw Failure.magic(
          "There is no derivation of this that is small enough to be written by hand.");
    }
    boolean hasOwnRules = host.language().capability(SubstitutionLanguage.class).isEmpty();
    return new DerivationQuestion(
        trees,
        answer -> hasOwnRules ? new RuleJudgments(answer) : new EvaluationJudgments(exp, answer),
        new Prompt(
            "Write the derivation for this" + Prompt.manner(host) + ".",
            subject,
            "Write a judgment a line, as in e ==> v, with its premises indented under it.\nConstants, lookups and the names of rules may be left out."));
  }

  @Override
  public Mark mark(Answer answer) {
    Line root = tree(answer.text());
    Failure furthest = null;
    for (ProofTree ours : right) {
      Failure fault =
          Result.attemptReading(() -> check(ours, root, judgments.apply(answer))).failure();
      if (fault == null) {
        return Mark.CORRECT;
      }
      furthest = furthest == null || position(fault) > position(furthest) ? fault : furthest;
    }
    throw requireNonNull(furthest);
  }

  private static int position(Failure fault) {
    return fault.span() == null ? 0 : fault.span().start();
  }

  /** The conclusion may also come last, as on a blackboard. */
  private static Line tree(Passage text) {
    List<Line> lines = new ArrayList<>();
    for (Passage numbered : text.lines()) {
      Passage line =
          numbered.text().matches("(?s)\\d+[.)] .*") ? numbered.without(Passage.NUMBER) : numbered;
      Passage name = line.last(RULE_NAME);
      boolean hasName = name != null && line.before(name).text().matches("(?s).*[^:⇓>→⊢]");
      if (!line.is(BAR)) {
        lines.add(
            new Line(
                name != null && hasName ? line.before(name) : line,
                line.indent(),
                new ArrayList<>()));
      }
    }
    if (lines.isEmpty()) {
      throw text.unreadable("A judgment is expected here.");
    }
    if (lines.get(0).indent() > lines.get(lines.size() - 1).indent()) {
      Collections.reverse(lines);
    }
    Deque<Line> open = new ArrayDeque<>(List.of(lines.get(0)));
    for (Line line : lines.subList(1, lines.size())) {
      while (!open.isEmpty() && open.element().indent() >= line.indent()) {
        open.pop();
      }
      if (open.isEmpty()) {
        throw line.text()
            .unreadable(
                "A derivation has one conclusion. Indent each premise under the line that it supports.");
      }
      open.element().premises().add(line);
      open.push(line);
    }
    return lines.get(0);
  }

  private static Line check(ProofTree ours, Line root, Judgments judgments) {
    if (!isAbout(ours, root, judgments)) {
      throw stray(List.of(ours), root, judgments, "is not about the term of the question.");
    }
    checkUnder(ours, root, judgments);
    String fault = judgments.lastFault();
    if (fault != null) {
      throw root.text().wrong(fault);
    }
    return root;
  }

  private static boolean isAbout(ProofTree ours, Line line, Judgments judgments) {
    Passage sign = line.text().last(judgments.sign(ours));
    return sign != null && judgments.isAbout(ours, line.text().before(sign));
  }

  private static Failure stray(
      List<ProofTree> candidates, Line line, Judgments judgments, String reason) {
    boolean hasSign =
        candidates.stream()
            .anyMatch(
                ours ->
                    !ours.sign().text().isEmpty()
                        && line.text().last(judgments.sign(ours)) != null);
    return hasSign ? line.text().wrong(reason) : line.text().unreadable("This is no judgment.");
  }

  /**
   * The premises come first, so that a slip is found where it was made and not where it was copied.
   */
  private static void checkUnder(ProofTree ours, Line line, Judgments judgments) {
    Passage sign = requireNonNull(line.text().last(judgments.sign(ours)));
    String ofScope = judgments.faultOfScope(ours, line.text().before(sign));
    if (ofScope != null) {
      throw line.text().wrong(ofScope);
    }
    List<ProofTree> premises = new ArrayList<>(ours.premises());
    List<Line> written = new ArrayList<>(line.premises());
    written.sort(Comparator.comparingInt(each -> each.text().start()));
    for (Line premise : written) {
      ProofTree match = take(premises, premise, judgments);
      if (match == null) {
        throw stray(
            Stream.concat(Stream.of(ours), ours.premises().stream()).toList(),
            premise,
            judgments,
            "is not a premise of the rule for line " + line.text().span().line() + ".");
      }
      checkUnder(match, premise, judgments);
    }
    if (premises.stream().anyMatch(premise -> isNeeded(premise, judgments))) {
      throw line.text().wrong("does not follow from the lines under it: a premise is missing.");
    }
    String fault = judgments.fault(ours, line.text().before(sign), line.text().after(sign));
    if (fault != null) {
      throw line.text().wrong(fault);
    }
  }

  /**
   * Removes the premise that a line is about. A lookup that is left out passes its own premises
   * down.
   */
  private static @Nullable ProofTree take(
      List<ProofTree> premises, Line line, Judgments judgments) {
    for (int i = 0; i < premises.size(); i++) {
      ProofTree premise = premises.get(i);
      if (isAbout(premise, line, judgments)) {
        return premises.remove(i);
      }
      List<ProofTree> inner =
          new ArrayList<>(judgments.mayBeLeftOut(premise) ? premise.premises() : List.of());
      ProofTree match = take(inner, line, judgments);
      if (match != null) {
        premises.remove(i);
        premises.addAll(i, inner);
        return match;
      }
    }
    return null;
  }

  private static boolean isNeeded(ProofTree ours, Judgments judgments) {
    return !judgments.mayBeLeftOut(ours)
        || ours.premises().stream().anyMatch(premise -> isNeeded(premise, judgments));
  }
}
