package lkernel.semantics;

import java.util.function.Consumer;

/** Where an evaluation reports what it does besides giving a value. */
public record Effects(Consumer<String> output, Consumer<String> onCapture) {
  public void print(String text) {
    if (!text.isEmpty()) {
      output.accept(text);
    }
  }

  /** A binder captured this name, because renaming is off. */
  public void captured(String name) {
    onCapture.accept(name);
  }
}
