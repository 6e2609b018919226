package lkernel.core.text;

import java.util.Locale;

/** A constant of an enum whose name, in lower case, is the word that users read and write. */
public interface Labelled {
  String name();

  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
