package lkernel.repl;

import lkernel.view.View;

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
        public void display(View view) {}
      };

  void print(String text);

  void warn(String line);

  void display(View view);
}
