package lkernel.language;

import java.util.List;
import lkernel.core.text.Span;

/** The files that {@code %load} can run. */
public interface FileLoader {
  /** Runs a file. If it cannot be read, the error points at {@code place}. */
  void load(String name, Span place);

  /** The same, unless the session has run this very text of the file already. */
  void require(String name, Span place);

  /** The files in the directory that names are taken from. */
  List<String> names();
}
