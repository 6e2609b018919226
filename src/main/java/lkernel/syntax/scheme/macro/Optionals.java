package lkernel.syntax.scheme.macro;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.Origin;
import org.jspecify.annotations.Nullable;

/** Optional parameters, by way of a parameter for the remaining arguments. */
public final class Optionals {
  private Optionals() {}

  /** The parameters and the body of a lambda that does the same. */
  public static Datum.Group lambda(
      Datum.Group form, Datum.Group parameters, List<Datum> body, @Nullable String label) {
    Use use =
        new Use(
            BuiltinMacros.named("#%optional"),
            form,
            new Origin(0, null),
            "",
            new Work(Budget.unlimited()));
    List<Datum> required =
        parameters.items().stream().takeWhile(item -> !(item instanceof Datum.Group)).toList();
    List<Datum> optional = parameters.from(required.size());
    for (Datum item : optional) {
      if (!(item instanceof Datum.Group)) {
        throw item.error("A parameter with no default cannot follow one that has one.");
      }
    }
    List<Datum> check =
        parameters.tail() != null
            ? List.of()
            : List.of(
                use.code(
                    "(#%at-most '$0 $1 $2 more)",
                    use.fresh(requireNonNullElse(label, "lambda")),
                    required.size(),
                    optional.size()));
    return (Datum.Group)
        use.code(
            "(($0 . more) $1 (#%optional more ($2) ($3) $4))",
            required,
            check,
            optional,
            parameters.tail() == null ? List.of() : parameters.tail(),
            body);
  }
}
