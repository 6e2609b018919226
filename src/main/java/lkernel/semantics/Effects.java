package lkernel.semantics;

import java.util.function.Consumer;
import lkernel.core.store.Store;

/** Where an evaluation writes and reports what it does besides giving a value. */
public record Effects(
    Store store, Consumer<String> output, Consumer<String> onCapture, StoreLog log) {
  public Effects(Store store, Consumer<String> output, Consumer<String> onCapture) {
    this(store, output, onCapture, StoreLog.NONE);
  }

  public void print(String text) {
    if (!text.isEmpty()) {
      output.accept(text);
    }
  }
}
