package lkernel.core.primitive;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Words;

/** How many arguments a procedure takes. */
public record Arity(int least, int most) {
  public static final int ANY = Integer.MAX_VALUE;

  public boolean accepts(int count) {
    return least <= count && count <= most;
  }

  /** Fails unless the count is right. The procedure is given as its name or its value. */
  public void check(Object procedure, int count) {
    if (!accepts(count)) {
      throw Failure.of(
          ErrorKind.ARITY, "{} takes {}, but was given {}.", procedure, inWords(), count);
    }
  }

  private String inWords() {
    if (most == ANY) {
      return "at least " + Words.count(least, "argument");
    }
    return (least == most ? "" : least + (most == least + 1 ? " or " : " to "))
        + Words.count(most, "argument");
  }
}
