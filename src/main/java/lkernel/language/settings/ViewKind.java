package lkernel.language.settings;

import java.util.Locale;

/** The views that a language may have. Each has the magic of its name. */
public enum ViewKind {
  TRACE,
  STEP,
  DERIVE,
  COMPARE,
  GRAPH,
  DRAW,
  CALLS,
  MACHINE,
  /** Has no viewer, since it covers many forms: see {@link Diagram}. */
  DIAGRAM;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
