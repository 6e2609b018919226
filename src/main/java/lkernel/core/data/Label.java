package lkernel.core.data;

import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** Words that stand where a value would, in a message or a picture. They print as they are. */
public record Label(String text) implements Value.Atom {
  @Override
  public String typeName() {
    return "label";
  }

  @Override
  public void print(ValueWriter out) {
    out.text(text);
  }
}
