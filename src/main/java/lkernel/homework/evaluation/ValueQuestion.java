package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.value.Num;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.homework.written.Sketch;
import lkernel.language.Host;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Model;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.syntax.Numerals;
import lkernel.syntax.Printer;
import lkernel.terms.Renaming;

/** Asks for the value of an expression. */
public final class ValueQuestion implements Question {
  static final Pattern ERROR =
      Pattern.compile(
          "(?is)(an? )?((run-?time |type )?error|[a-z]+error|exception|fails|UnboundVariable|DivisionByZero)([\\s:,.!].*)?");
  private static final Pattern ENDLESS =
      Pattern.compile(
          "(?is)(it |an )?(diverges|loops|(infinite|endless) (loop|recursion)|does not (end|terminate)|never ends|LimitExceeded)([\\s:,.].*)?");
  private static final Pattern STUCK = Pattern.compile("(stuck|no derivation): ");
  private static final Pattern LEAD =
      Pattern.compile(
          "(?i)(=+>|-*>|→|⇒|=|(the )?(value|result|answer|output)( ?[:=]| is:?)|(it )?(gives|returns|evaluates to):?)\\s");
  private static final Pattern GIVES = Pattern.compile("(?<=\\s)(=+>|-+>|→|⇒|⇓|=)(?=\\s)");
  private static final Pattern NOTHING = Pattern.compile("(?i)nothing|no value|undefined");
  private static final String UNDERIVABLE = "no derivation";
  private static final int CALLS_FOR_A_REASON = 2_000;

  private final Exp exp;
  private final Prompt prompt;
  private final Result<String> right;

  public ValueQuestion(Exp exp, String subject, Host host) {
    this.exp = exp;
    this.right =
        Result.attempt(
            () -> requireNonNullElse(host.language().run(exp, host).text().get(), "#<void>"));
    if (right instanceof Result.Failed<String> failed
        && Set.of(ErrorKind.INTERRUPTED, ErrorKind.MAGIC).contains(failed.failure().kind())) {
      throw failed.failure();
    }
    if (right.orElse("").length() > Printer.MAX_LENGTH) {
      throw Question.tooLarge();
    }
    this.prompt =
        new Prompt(
            "What is the value of this" + Prompt.manner(host) + "?",
            subject,
            "Write it as a result prints, or write error, or diverges.");
  }

  @Override
  public Prompt prompt() {
    return prompt;
  }

  @Override
  public Mark mark(Answer answer) {
    Passage written = withoutQuestion(answer).without(LEAD);
    Comparer comparer =
        Comparer.valuesAreTerms(answer.host()) ? Comparer.along(exp, answer) : new Comparer(answer);
    if (right.failure() == null
        && (Passage.of(right.orThrow()).text().equals(written.text())
            || answer.spells(right.orThrow(), written))) {
      return Mark.CORRECT;
    }
    if (!written.is(ERROR) && !written.is(ENDLESS) && comparer.valuesAreTerms()) {
      comparer.term(written.without(STUCK));
    }
    boolean isPasted = new Comparer(answer).sameTerm(answer.host().printer().text(exp), written);
    if (fits(right, written, isPasted ? new Comparer(answer) : comparer)) {
      return Mark.CORRECT;
    }
    if (!isPasted && !comparer.valuesAreTerms() && isAmongOthers(written)) {
      throw written.unreadable(
          "One value is expected, but there is more here. A remark goes after a semicolon.");
    }
    throw written.wrong(
        isPasted
            ? "is the expression itself. Work out its value."
            : reason(written, comparer, answer.host()));
  }

  /** What follows the sign in "expression => value". */
  private Passage withoutQuestion(Answer answer) {
    Passage text = answer.text();
    String subject = answer.host().printer().text(exp);
    return Result.attemptReading(
            () ->
                text.find(GIVES).stream()
                    .limit(1)
                    .filter(
                        sign ->
                            !Comparer.valuesAreTerms(answer.host())
                                && new Comparer(answer).sameTerm(subject, text.before(sign)))
                    .map(text::after)
                    .findFirst()
                    .orElse(text))
        .orElse(text);
  }

  /**
   * Whether it holds the right value and more, so that it would be untrue to call the value wrong.
   */
  private boolean isAmongOthers(Passage written) {
    List<Sketch> ours = Sketch.unquoted(Sketch.read(Passage.of(right.orElse(""))));
    return !ours.isEmpty() && Collections.indexOfSubList(Sketch.read(written), ours) >= 0;
  }

  private static boolean fits(Result<String> outcome, Passage written, Comparer comparer) {
    Failure failure = outcome.failure();
    if (failure != null) {
      return written.is(ERROR) || (failure.kind() == ErrorKind.LIMIT && written.is(ENDLESS));
    }
    Passage value = Passage.of(outcome.orThrow());
    if (value.text().startsWith("diverges: ")) {
      return written.is(ENDLESS);
    }
    if (written.is(ERROR) || written.text().equals("stuck")) {
      return value.startsWith(STUCK) && !comparer.valuesAreTerms();
    }
    if (value.text().startsWith(UNDERIVABLE)) {
      return written.text().startsWith(UNDERIVABLE);
    }
    return (value.text().equals("#<void>") && written.is(NOTHING))
        || comparer.sameValue(
            value.without(STUCK).text(), written.without(STUCK), (ours, theirs) -> true);
  }

  private String reason(Passage written, Comparer comparer, Host host) {
    for (Map.Entry<String, UnaryOperator<Context>> other : otherManners().entrySet()) {
      if (outcome(other.getValue(), host)
          .filter(outcome -> fits(outcome, written, comparer))
          .isPresent()) {
        return "is what " + other.getKey();
      }
    }
    List<Sketch> theirs = comparer.valuesAreTerms() ? List.of() : Sketch.read(written);
    if (theirs.size() == 1
        && Stream.of("list", "cons", "box", "append").anyMatch(theirs.get(0)::starts)) {
      return "is an expression, and an answer is not evaluated. Write the value as a result prints: (list 7 8) prints as '(7 8).";
    }
    if (!theirs.isEmpty()
        && right.failure() == null
        && atoms(theirs).equals(atoms(Sketch.read(Passage.of(right.orThrow()))))) {
      return "has the right parts, but its parentheses, dots or quotes are not those of the value.";
    }
    if (theirs.size() == 1
        && right.failure() == null
        && isSameSize(theirs.get(0).word(), right.orThrow(), comparer)) {
      return "has the right size, but one is exact and the other is not. Only a decimal in the program makes a result a decimal.";
    }
    return "is not what the expression gives. Evaluate it a call at a time, and follow each variable to the binding that it refers to.";
  }

  private static boolean isSameSize(String written, String value, Comparer comparer) {
    Num theirs = Numerals.parse(written, comparer.budget());
    Num ours = Numerals.parse(value, comparer.budget());
    return theirs != null && ours != null && theirs.toDouble() == ours.toDouble();
  }

  private static List<String> atoms(List<Sketch> value) {
    return value.stream().flatMap(Sketch::words).filter(word -> !word.matches("['.]")).toList();
  }

  /**
   * The usual ways to evaluate wrongly, each with what is said of it. The one in force gives the
   * right answer, so it never fits.
   */
  private static Map<String, UnaryOperator<Context>> otherManners() {
    Map<String, UnaryOperator<Context>> manners = new LinkedHashMap<>();
    for (Order order : Order.values()) {
      manners.put(
          order.label() + " order gives, which is not the order in force.",
          context -> context.in(order));
    }
    manners.put(
        "dynamic scope gives. Here a body sees the variables of the place where its lambda was evaluated.",
        context ->
            context.calculus().getsStuck() ? context : context.in(new Model(true, true, true)));
    manners.put(
        "comes out if a free variable is captured. Rename a bound variable before substituting under it.",
        context -> context.with(Renaming.NEVER));
    manners.put(
        "lexical scope gives. Here a body sees its caller's variables.",
        context -> context.in(Model.SUBSTITUTION));
    return manners;
  }

  private Optional<Result<String>> outcome(UnaryOperator<Context> manner, Host host) {
    return host.language()
        .capability(SubstitutionLanguage.class)
        .map(
            language -> {
              Context context = manner.apply(language.contexts(host).forView(CALLS_FOR_A_REASON));
              return host.store()
                  .withoutEffect(
                      () ->
                          (context.model().hasEnvironments()
                                  ? EnvironmentModel.evaluate(exp, context)
                                  : BigStep.evaluate(exp, context))
                              .map(value -> host.printer().text(host.printable(value))));
            })
        .filter(
            outcome ->
                outcome.failure() == null || Ending.of(outcome.failure()) instanceof Ending.Failed);
  }
}
