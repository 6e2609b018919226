package lkernel.language;

/** Something that a language has read and will run itself. */
public interface Statement {
  /** Makes its names count as defined, for a cell's rehearsal. */
  default void declare() {}

  void run();
}
