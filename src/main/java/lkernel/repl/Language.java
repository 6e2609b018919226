package lkernel.repl;

import lkernel.core.Level;
import lkernel.syntax.Notation;

/** What {@code %lang} chooses. */
enum Language {
  L1(Level.L1),
  L2(Level.L2),
  L3(Level.L3);

  private final Level level;

  Language(Level level) {
    this.level = level;
  }

  Level level() {
    return level;
  }

  Notation notation() {
    return Notation.SCHEME;
  }

  String label() {
    return name();
  }
}
