package lkernel.language.marking;

import java.util.List;
import java.util.function.Predicate;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.syntax.StringLiterals;
import org.jspecify.annotations.Nullable;

/**
 * The error that a test case asks for.
 *
 * @param kind null for any
 * @param words what its message must hold; empty for any
 */
public record ExpectedError(@Nullable ErrorKind kind, String words) {
  /** The errors that a case can name. */
  public static final List<ErrorKind> KINDS =
      List.of(
          ErrorKind.USER,
          ErrorKind.TYPE,
          ErrorKind.ARITY,
          ErrorKind.DIVISION_BY_ZERO,
          ErrorKind.UNBOUND,
          ErrorKind.CHECK,
          ErrorKind.LIMIT);

  /** Whether any error will do, so that a term that is just stuck does too. */
  public boolean isAny() {
    return kind == null && words.isEmpty();
  }

  public String text() {
    return ("error" + (kind == null ? "" : " " + kind.label()))
        + (words.isEmpty() ? "" : " " + StringLiterals.write(words));
  }

  /**
   * A limit counts only if it is named. An undefined name is mostly unwritten work or a slip, so it
   * counts only if the case binds that name somewhere, or names the error and does not call it.
   */
  public boolean isMetBy(Failure failure, String message, Exp tested) {
    if (!message.contains(words)
        || (kind == null ? failure.kind() == ErrorKind.LIMIT : failure.kind() != kind)) {
      return false;
    }
    return Exp.undefinedIn(failure)
        .map(
            name ->
                hasPart(tested, part -> part.binders().contains(name))
                    || (kind != null
                        && !hasPart(tested, part -> name.equals(Exp.nameOf(part.operator())))))
        .orElse(true);
  }

  private static boolean hasPart(Exp exp, Predicate<Exp> wanted) {
    return wanted.test(exp) || exp.children().stream().anyMatch(child -> hasPart(child, wanted));
  }
}
