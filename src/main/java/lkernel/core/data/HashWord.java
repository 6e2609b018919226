package lkernel.core.data;

import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** What Racket calls a keyword, such as {@code #:when}. */
public record HashWord(String spelling) implements Value.Atom {
  @Override
  public String typeName() {
    return "keyword";
  }

  @Override
  public void print(ValueWriter out) {
    out.text(spelling);
  }
}
