package lkernel.core;

/** The Scheme subsets of the course. Each holds the one before. */
public enum Level {
  L1,
  L2,
  L3,
  L4;

  public boolean includes(Level other) {
    return compareTo(other) >= 0;
  }
}
