package lkernel.language;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lkernel.core.program.Namespace;
import lkernel.core.text.Source;
import lkernel.core.text.Span;

/** The files that {@code %load} and {@code require} can run. */
public interface FileLoader {
  /** A file that has been read. While it is open, other files are named from its directory. */
  interface Opened {
    /** What tells it from every other file. */
    String path();

    /** Its text, or the code cells of a notebook. */
    List<Source> texts();

    /** Runs it, with a change to the settings that lasts to its end. */
    void run(UnaryOperator<Settings> change);
  }

  /** Reads a file for some use. If it cannot be read, the error points at {@code place}. */
  <T> T open(String name, Span place, Function<Opened, T> use);

  /** The same for a text that comes with the kernel. */
  Opened of(Source source);

  default void load(String name, Span place) {
    open(
        name,
        place,
        file -> {
          file.run(settings -> settings.with(Settings.NAMESPACE, Namespace.TOP));
          return file;
        });
  }

  /** The files in the directory that names are taken from. */
  List<String> names();
}
