package lkernel.semantics.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.program.Derivation;
import lkernel.core.value.Value;
import lkernel.semantics.Note;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * One node of a derivation: an expression, the evaluations that its rule asked for, and then either
 * its value or the evaluation that takes its place. One that was cut short has neither.
 */
public final class Evaluation implements Derivation<Evaluation> {
  private final Exp exp;
  private final String frame;
  private final boolean headOnly;
  final List<Note> notes = new ArrayList<>();
  final List<Evaluation> premises = new ArrayList<>();
  @Nullable Rule rule;
  Substitution.@Nullable Applied substitution;
  @Nullable Evaluation next;
  @Nullable Value value;
  String output = "";

  Evaluation(Exp exp, String frame, boolean headOnly) {
    this.frame = frame;
    this.exp = exp;
    this.headOnly = headOnly;
  }

  /** Whether, on the way to a normal form, this is evaluated only until it is a λ. */
  public boolean isHeadOnly() {
    return headOnly;
  }

  public Exp exp() {
    return exp;
  }

  /** The name of its environment; empty in the substitution model. */
  public String frame() {
    return frame;
  }

  /** The frames and locations that it made or changed. */
  public List<Note> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The evaluation that takes the expression's place is the last. */
  @Override
  public List<Evaluation> premises() {
    return Stream.concat(premises.stream(), Stream.ofNullable(next)).toList();
  }

  @Override
  public String ruleName() {
    Exp head = Exp.head(exp);
    if (rule == Rule.EXPAND && head instanceof Exp.Sugar sugar) {
      return sugar.keyword();
    }
    String callee = head.label() != null ? head.label() : Exp.nameOf(head);
    if (rule == Rule.OVER && callee != null) {
      return callee;
    }
    return rule == null ? "" : rule.label();
  }

  /** The premises whose values the rule waited for. */
  public List<Evaluation> awaited() {
    return Collections.unmodifiableList(premises);
  }

  /** The rule, once the premises have decided it. */
  public @Nullable Rule rule() {
    return rule;
  }

  public Substitution.@Nullable Applied substitution() {
    return substitution;
  }

  /** The evaluation of the substituted body, or of the chosen branch. */
  public @Nullable Evaluation next() {
    return next;
  }

  /** The value; it is that of {@link #next} if there is one. */
  public @Nullable Value value() {
    return value;
  }

  /** What its primitive printed. */
  public String output() {
    return output;
  }

  /**
   * Whether there is nothing to see in it: it is of a constant, a lambda or the name of a
   * procedure.
   */
  public boolean isSimple() {
    return premises.isEmpty()
        && next == null
        && value != null
        && (rule == Rule.CONSTANT
            || rule == Rule.LAMBDA
            || rule == Rule.VARIABLE
            || (rule == Rule.LOOKUP && value.isProcedure()));
  }
}
