package lkernel.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.error.Abort;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.core.value.Value;
import lkernel.language.marking.Marking;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.types.TypeChecker;
import org.jspecify.annotations.Nullable;

/**
 * A language that {@code %lang} can choose. It keeps no state: its definitions are a value that the
 * {@link Host} holds.
 */
public interface Language {
  /**
   * How a plain run ended.
   *
   * @param text the result, printed only if it is asked for; null for void
   * @param spent the budget that counted its calls
   */
  record Answer(Supplier<@Nullable String> text, Budget spent) {}

  String name();

  /** Other words by which %lang knows it. */
  default List<String> aliases() {
    return List.of();
  }

  Notation notation(Host host);

  /** What decides how names are read, with the definitions in force. */
  Scope scope(Host host);

  /** Its keywords and built-in names. */
  List<String> builtInNames();

  /** Explains one of {@link #builtInNames}. */
  @Nullable HelpEntry help(String name);

  /** The user's definitions, newest first. */
  Env definitions(Host host);

  void define(Form.Define definition, Host host);

  /** The value as it is to be printed now. */
  default Value printable(Value value, Settings settings, Budget budget) {
    return value;
  }

  /** Makes a name count as defined without evaluating anything, for a cell's rehearsal. */
  void declare(Form.Define definition, Host host);

  Answer run(Exp exp, Host host);

  /**
   * Gives the values of many expressions under one budget, for a language that borrows this one.
   */
  default Function<Exp, Value> evaluator(Host host, Budget budget) {
    throw lacks("A side condition");
  }

  /** The language as it is now, if it is one that a definition can replace. */
  default Language inForce(Host host) {
    return this;
  }

  /** Whether its terms have variables and binders, which the operations on terms are about. */
  default boolean hasVariables() {
    return true;
  }

  /** The views that it has. */
  Map<ViewKind, Viewer> views();

  /** Starts a diagram of environments, if it has them. */
  default Sketch sketch(Host host) {
    throw lacks("%diagram");
  }

  /** How it marks exercises, if it can. {@code magic} is the one that asks. */
  default Marking marking(Host host, String magic) {
    throw lacks(magic);
  }

  /**
   * Finds types under the definitions in force, if the language has them. {@code magic} is the one
   * that asks.
   */
  default TypeChecker types(Host host, String magic) {
    throw lacks(magic);
  }

  default Control control(Host host, String magic) {
    throw lacks(magic);
  }

  /** What is done about a cell's forms before any of them runs. */
  default Vetting vetting(Settings settings) {
    return Vetting.NONE;
  }

  /** A name's type, for inspection. */
  default Optional<String> typeOf(String name, Host host) {
    return Optional.empty();
  }

  /** Reads something of the language's own that is no form, if that is what comes next. */
  default Optional<Statement> statement(Cursor cursor, Host host) {
    return Optional.empty();
  }

  /**
   * Reads a whole file that is in a format of this language's, whatever language is in force.
   *
   * @param readsAsItIs whether the language in force can read the file
   */
  default Optional<Statement> file(Source source, BooleanSupplier readsAsItIs, Host host) {
    return Optional.empty();
  }

  /** How a cell or a file is to be run, if its first line asks for this language. */
  default Optional<UnaryOperator<Settings>> claim(Source source, Host host) {
    return Optional.empty();
  }

  /**
   * Whether a file is to be run in this language because of its name. {@code reads} tries it in
   * one.
   */
  default boolean isLanguageOf(Source file, Predicate<Language> reads, Host host) {
    return false;
  }

  /** The settings that only this language reads. */
  default List<Choice<?>> choices() {
    return List.of();
  }

  /** A setting's value until the user sets it. */
  default <T> T standard(Choice<T> choice) {
    return choice.key().initial();
  }

  /** The language that the form at the cursor asks for, as {@code (L4 …)} does. */
  default Language chosenAt(Cursor cursor, Host host) {
    return this;
  }

  /** A limit's value until the user sets it. */
  default long standard(Limit limit) {
    return limit.standard();
  }

  /** Why a name is unbound, if the language knows better than to suspect its spelling. */
  default Optional<String> explainUnbound(String name) {
    return Optional.empty();
  }

  default Viewer viewer(ViewKind kind) {
    Viewer viewer = views().get(kind);
    if (viewer == null) {
      throw lacks("%" + kind.label());
    }
    return viewer;
  }

  /** The one message for a magic that a language does not have. */
  default Abort lacks(String magic) {
    return Failure.of(ErrorKind.MAGIC, "{} does not work in the language {}.", magic, name())
        .hint("%lang chooses another language.")
        .abort();
  }
}
