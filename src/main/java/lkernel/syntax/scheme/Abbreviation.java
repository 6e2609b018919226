package lkernel.syntax.scheme;

import java.util.function.Function;
import java.util.function.Predicate;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.syntax.scheme.datum.Datum;
import org.jspecify.annotations.Nullable;

/** Scheme's abbreviations, each with what it stands for. No evaluator knows them one by one. */
enum Abbreviation implements SpecialForm {
  WHEN(
      "when",
      "(when test body …)",
      "Evaluates the body if the test is true, and otherwise gives void.",
      form -> true,
      Expansions::when),
  UNLESS(
      "unless",
      "(unless test body …)",
      "Evaluates the body if the test is #f, and otherwise gives void.",
      form -> true,
      Expansions::unless),
  CASE(
      "case",
      "(case key ((datum …) body …) … (else body …))",
      "Evaluates the body of the first clause with a datum that is equal? to the key.",
      form -> true,
      Expansions::cases),
  LETREC_STAR(
      "letrec*",
      "(letrec* ((x expression) …) body …)",
      "The same as letrec, which evaluates from left to right.",
      form -> true,
      Expansions::letrecStar),
  BACKQUOTE(
      "quasiquote",
      "`(datum ,expression ,@list …)",
      "Like quote, but puts in the value after a comma, and the items after ,@.",
      form -> true,
      Expansions::backquote),
  NAMED_LET(
      "let",
      "(let name ((x expression) …) body …)",
      "Binds the name to (lambda (x …) body …) with letrec, and calls that.",
      form ->
          form.items().size() > 2
              && form.items().get(1).name() != null
              && form.items().get(2) instanceof Datum.Group,
      Expansions::namedLet),
  ONE_BRANCH(
      "if",
      "(if test then)",
      "Gives void if the test is #f.",
      form -> form.items().size() == 3,
      Expansions::when),
  ARROW(
      "cond",
      "(cond (test => procedure) …)",
      "Applies the procedure to the value of a test that is true.",
      form -> form.from(1).stream().anyMatch(Expansions::hasArrow),
      Expansions::condWithArrow);

  private final String spelling;
  private final String usage;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final Predicate<Datum.Group> applies;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Expansions, Exp> expansion;

  Abbreviation(
      String spelling,
      String usage,
      String help,
      Predicate<Datum.Group> applies,
      Function<Expansions, Exp> expansion) {
    this.spelling = spelling;
    this.usage = usage;
    this.help = help;
    this.applies = applies;
    this.expansion = expansion;
  }

  static @Nullable Abbreviation of(Datum.Group form) {
    for (Abbreviation each : values()) {
      if (each.spelling.equals(form.head()) && each.applies.test(form)) {
        return each;
      }
    }
    return null;
  }

  Exp expand(Datum.Group form, SchemeParser parser) {
    return expansion.apply(new Expansions(this, form, parser));
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Level level() {
    return Level.SCHEME;
  }

  @Override
  public String usage() {
    return usage;
  }

  @Override
  public String help() {
    return help;
  }
}
