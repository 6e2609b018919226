package lkernel.syntax.scheme.macro;

import java.util.function.Function;
import lkernel.core.program.Namespace;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A keyword that rewrites the forms that it heads. As a definition's value, it is undone and
 * provided like any other.
 *
 * @param depth how many scopes were around its definition
 * @param namespace where its free names are; null if it is built in
 */
public record Macro(
    String name, Function<Use, Datum> transformer, int depth, @Nullable Namespace namespace)
    implements Value {
  /** Whether a use of it may stand for definitions. */
  public boolean mayDefine() {
    return namespace != null
        || name.contains("define")
        || name.equals("struct")
        || name.equals("#%test-item");
  }

  public Datum expand(Datum.Group form, String dialect, Work work) {
    work.spend(1, form);
    return transformer.apply(new Use(this, form, new Origin(depth, namespace), dialect, work));
  }

  @Override
  public Names names() {
    return Names.NONE;
  }

  @Override
  public boolean isData() {
    return false;
  }

  @Override
  public boolean isSame(Value other) {
    return equals(other);
  }

  @Override
  public String typeName() {
    return "macro";
  }

  @Override
  public void print(ValueWriter out) {
    out.text("#<macro " + name + ">");
  }
}
