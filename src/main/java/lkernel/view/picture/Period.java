package lkernel.view.picture;

/**
 * The steps of the player in which a shape is seen: from one, and until another, which is not
 * included.
 */
public record Period(int from, int until) {
  public static final int EVER = Integer.MAX_VALUE;

  public static Period since(int step) {
    return new Period(step, EVER);
  }

  /** Whether it is part of the static picture. */
  boolean lasts() {
    return until == EVER;
  }
}
