package lkernel.homework;

import lkernel.core.error.Failure;
import lkernel.homework.written.Answer;

/** One kind of question, with all that it needs to know of the right answer. It never changes. */
public interface Question {
  Prompt prompt();

  /**
   * Marks an answer that is not empty. If nothing is earned, it may throw the fault instead. No
   * fault holds a part of the right answer.
   */
  Mark mark(Answer answer);

  /** The right answer, if no view had to cut it short. */
  static String writable(String right) {
    if (right.contains("…")) {
      throw tooLarge();
    }
    return right;
  }

  static Failure tooLarge() {
    return Failure.magic("The answer to this is too large to be written by hand.")
        .hint("Ask about a smaller program, or one that ends.");
  }
}
