package lkernel.repl.output;

import java.util.Map;

/** Where a running cell sends what it shows. */
public interface Output {
  /** Discards everything. */
  Output NONE = new Output() {};

  default void print(String text) {}

  default void warn(String line) {}

  /** Shows one thing, given by MIME type. It always has text/plain. */
  default void display(Map<String, String> forms) {}

  /** Asks for a new cell below this one, with this text in it. */
  default void offer(String cell) {}
}
