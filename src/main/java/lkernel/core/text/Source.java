package lkernel.core.text;

/** The text of a cell or file, with every line end made a line feed. */
public record Source(String name, String text) {
  public Source {
    text = text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
