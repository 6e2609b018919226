package lkernel.repl.output;

import java.util.Map;

/** Where a running cell sends what it shows. */
public interface Output {
  /** Discards everything. */
  Output NONE =
      new Output() {
        @Override
        public void print(String text) {}

        @Override
        public void warn(String line) {}

        @Override
        public void display(Map<String, String> forms) {}
      };

  void print(String text);

  void warn(String line);

  /** Shows one thing, given by MIME type. It always has text/plain. */
  void display(Map<String, String> forms);
}
