package lkernel.core.program;

import java.util.Set;

/**
 * The names that a module has for itself. Each is a global with the module's tag after it, such as
 * {@code helper@lib}, so nothing else need know of modules.
 *
 * @param names those that the module defines or imports
 */
public record Namespace(String tag, Set<String> names) {
  /** That of a cell, and of any file that is no module. */
  public static final Namespace TOP = new Namespace("", Set.of());

  public boolean isModule() {
    return !tag.isEmpty();
  }

  /** The global that a name stands for here. */
  public String global(String name) {
    return names.contains(name) ? name + "@" + tag : name;
  }
}
