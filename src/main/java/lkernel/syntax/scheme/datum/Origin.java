package lkernel.syntax.scheme.datum;

import java.util.HashMap;
import java.util.Map;
import lkernel.core.program.Namespace;
import org.jspecify.annotations.Nullable;

/** One use of a macro, which marks the identifiers that it brings in. */
public final class Origin {
  /** How many scopes were around the macro's definition. */
  public final int depth;

  /** Where its free names are; null for a built-in macro, which sees no definition. */
  public final @Nullable Namespace namespace;

  /** The names that its top-level definitions have been given, so that they clash with none. */
  public final Map<Object, String> globals = new HashMap<>();

  public Origin(int depth, @Nullable Namespace namespace) {
    this.depth = depth;
    this.namespace = namespace;
  }
}
