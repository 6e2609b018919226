package lkernel.semantics;

import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.error.Failure;
import lkernel.core.store.Store;

/** Where an evaluation writes and reports what it does besides giving a value. */
public record Effects(
    Store store,
    Consumer<String> output,
    Consumer<String> onCapture,
    StoreLog log,
    Predicate<Failure> defersCheck) {
  public Effects(Store store, Consumer<String> output, Consumer<String> onCapture) {
    this(store, output, onCapture, StoreLog.NONE, check -> false);
  }

  Effects with(Consumer<String> otherOutput, Consumer<String> captured, StoreLog otherLog) {
    return new Effects(store, otherOutput, captured, otherLog, defersCheck);
  }

  public void print(String text) {
    if (!text.isEmpty()) {
      output.accept(text);
    }
  }
}
