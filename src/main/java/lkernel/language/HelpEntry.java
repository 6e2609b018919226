package lkernel.language;

import lkernel.core.text.Words;

/** How something is written, and what it does. */
public record HelpEntry(String usage, String explanation) {
  public static final int WIDTH = 80;

  public String text() {
    return usage + "\n    " + String.join("\n    ", Words.wrapped(explanation, WIDTH));
  }
}
