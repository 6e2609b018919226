package lkernel.semantics;

/**
 * The model that a run is explained in.
 *
 * @param hasEnvironments whether closures are shown as written, each with its environment
 * @param dynamic whether a call extends the caller's environment, and not the closure's
 * @param keepsFrames whether the engine's closures keep their frames, so that a later diagram can
 *     draw them
 */
public record Model(boolean hasEnvironments, boolean dynamic, boolean keepsFrames) {
  public static final Model SUBSTITUTION = new Model(false, false, false);
}
