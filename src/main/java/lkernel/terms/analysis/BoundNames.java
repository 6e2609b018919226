package lkernel.terms.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import lkernel.core.chain.Shadowing;
import org.jspecify.annotations.Nullable;

/** The variables in scope at some point of a walk, each with its distance from the root. */
public final class BoundNames {
  private final Shadowing<Integer> depths = new Shadowing<>();
  private int count;

  public void bind(String name) {
    depths.bind(name, count++);
  }

  public void unbind(String name) {
    depths.unbind(name);
    count--;
  }

  public boolean contains(@Nullable String name) {
    return depths.contains(name);
  }

  /** How many variables were in scope when this one was bound; -1 if it is not. */
  int position(String name) {
    return requireNonNullElse(depths.get(name), -1);
  }

  Set<String> names() {
    return depths.names();
  }
}
