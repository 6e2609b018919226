package lkernel.semantics;

/** Where an evaluation reports what it does besides giving a value. */
public interface Effects {
  void print(String text);

  /** A binder captured this name, because renaming is off. */
  void captured(String name);
}
