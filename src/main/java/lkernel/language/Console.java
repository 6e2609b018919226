package lkernel.language;

/** Where a language or a magic writes while a cell runs. */
public interface Console {
  /** What the program prints. It aborts once that passes the limit, in bytes. */
  void print(String text, long limit);

  /** A line of the kernel's own, which no limit hides. */
  void say(String line);

  /** The same warning is given only once in a cell. */
  void warn(String warning);
}
