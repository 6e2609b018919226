package lkernel.view;

import java.util.List;
import java.util.Locale;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.program.Standing;
import lkernel.core.text.Words;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.semantics.exercise.Verdict;

/**
 * Puts the verdict on a line into words.
 *
 * @param order the order that the line's arrow claims
 * @param inBlock whether the line has one of Elsa's arrows, which the hints then use too
 */
public record VerdictWording(Working.Line line, Order order, boolean inBlock) {
  /** "a value", and so on. */
  public static String describe(Standing standing) {
    return switch (standing) {
      case STUCK -> "a stuck term";
      case VALUE -> "a value";
      case NORMAL_FORM -> "a normal form";
      case REDUCIBLE, UNFINISHED -> "a term that can still be reduced";
    };
  }

  /** The error, whose message starts with {@code prefix}. */
  public Failure failure(String prefix, Verdict verdict) {
    int number = line.span().line();
    if (verdict.mistake() == Verdict.Mistake.GAVE_UP) {
      String after =
          verdict.detail() instanceof Long steps ? " after " + Words.count(steps, "step") : "";
      return Failure.limit(
              "{}The check gave up on line {}{}, so it may be right or wrong.",
              prefix,
              number,
              after)
          .hint("Write a term in between, or search further with %limit shown N.")
          .at(line.span());
    }
    Object detail =
        verdict.detail() instanceof List<?> names
            ? Words.series(names.stream().map(Object::toString).toList(), "and")
            : verdict.detail();
    Failure failure =
        Failure.of(ErrorKind.CHECK, "{}Line {} " + reason(verdict) + ".", prefix, number, detail)
            .at(line.span());
    String hint = hint(verdict.mistake());
    return hint.isEmpty() ? failure : failure.hint(hint);
  }

  /** {@code {}} stands for the verdict's detail. */
  private String reason(Verdict verdict) {
    boolean jumps = line.claim().relation().jumps();
    String inForce = order.label() + " order";
    String where = verdict.detail() instanceof Exp ? ": it goes wrong within {}" : "";
    return switch (verdict.mistake()) {
      case NOT_THE_SAME ->
          "is not the term before with its bound variables renamed"
              + (line.claim().relation() == Claim.Relation.SAME ? " or its names unfolded" : "")
              + where;
      case NO_STEP_LEFT ->
          "cannot follow: the term before is " + describe((Standing) verdict.detail()) + " already";
      case UNCHANGED ->
          "takes no step: it is the term before, up to renaming, which is written "
              + either("=a", "=a>");
      case CAPTURES -> "captures {}, which was free: rename the bound variable first";
      case OTHER_ORDER ->
          (jumps ? "is reached in " : "is the step of ")
              + ((Order) verdict.detail()).label()
              + " order, but this is "
              + inForce;
      case SKIPS ->
          "skips steps: write each one, or use "
              + either(line.claim().relation() == Claim.Relation.STEP ? "-->*" : "↠", "=*>");
      case OTHER_REDEX ->
          "is a valid reduction: it contracts a redex, but not the one that "
              + inForce
              + " takes next";
      case INSIDE_BODY ->
          "is a valid reduction, but inside a body that " + inForce + " has not entered yet";
      case NOT_IN_ORDER -> "is a valid reduction, but not one that " + inForce + " makes";
      case OTHER_RULE ->
          "takes a step by the rule {}, which is not what " + line.claim().arrow() + " claims";
      case HIDDEN_BY_NAME ->
          "unfolds or folds a name, but to " + line.claim().arrow() + " a name is opaque";
      case BACKWARDS -> "goes the wrong way: the reduction is from the other term to this one";
      case STRANGE_NAME ->
          "mentions {}, which is not bound there, not defined, and not in the term before";
      case GROUPING ->
          "has the right symbols in the right order, but its parentheses group them wrongly";
      case OTHER_NORMAL_FORM ->
          "is never reached from the term before: the two have different normal forms";
      case NOT_NORMAL ->
          "can still be reduced, so it is not in " + name((Claim.NormalForm) verdict.detail());
      case DOES_NOT_FOLLOW, GAVE_UP ->
          jumps
              ? "is never reached from the term before"
              : "is not what the term before becomes in one step" + where;
    };
  }

  private static String name(Claim.NormalForm form) {
    return (form == Claim.NormalForm.STRONG ? "" : form.name().toLowerCase(Locale.ROOT) + " ")
        + "normal form";
  }

  private String hint(Verdict.Mistake mistake) {
    return switch (mistake) {
      case OTHER_ORDER, OTHER_REDEX, INSIDE_BODY, NOT_IN_ORDER ->
          either("%%check any accepts a step at any redex.", "=b> and =*> accept any redex.");
      case HIDDEN_BY_NAME -> "Unfold or fold it in a =d> step of its own.";
      case GROUPING ->
          "In the lambda calculus, a b c is (a b) c, and a λ reaches as far right as it can.";
      default -> "";
    };
  }

  private String either(String inCheck, String inElsa) {
    return inBlock ? inElsa : inCheck;
  }
}
