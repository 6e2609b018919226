package lkernel.core.number;

/** SplitMix64. The platforms' own generators differ, and a seed must give one series everywhere. */
public final class SplitMix {
  /** What the state grows by for each number. */
  public static final long STEP = 0x9e3779b97f4a7c15L;

  private SplitMix() {}

  public static long mixed(long state) {
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
