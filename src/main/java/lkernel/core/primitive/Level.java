package lkernel.core.primitive;

/**
 * The Scheme subsets of the course, each of which holds the one before, and Scheme itself, which
 * holds L4.
 */
public enum Level {
  L1,
  L2,
  L3,
  L4,
  L5,
  L6,
  L7,
  SCHEME;

  public boolean includes(Level other) {
    return this == SCHEME ? other == SCHEME || L4.includes(other) : compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return this == SCHEME ? "scheme" : name();
  }
}
