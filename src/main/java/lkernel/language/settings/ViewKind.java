package lkernel.language.settings;

import lkernel.core.text.Labelled;

/** The views that a language may have. Each has the magic of its name. */
public enum ViewKind implements Labelled {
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
}
