package lkernel.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.value.Value;
import lkernel.language.settings.Choice;
import lkernel.language.settings.ViewKind;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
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

  Documentation documentation();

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

  /** The language as it is now, if it is one that a definition can replace. */
  default Language inForce(Host host) {
    return this;
  }

  /** The views that it has. */
  Map<ViewKind, Viewer> views();

  default <C extends Capability> Optional<C> capability(Class<C> kind) {
    return Optional.of(this).filter(kind::isInstance).map(kind::cast);
  }

  /** The settings that only this language reads. */
  default List<Choice<?>> choices() {
    return List.of();
  }

  /** A setting's value until the user sets it. */
  default <T> T standard(Choice<T> choice) {
    return choice.key().initial();
  }

  /** A limit's value until the user sets it. */
  default long standard(Limit limit) {
    return limit.standard();
  }
}
