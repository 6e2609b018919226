package lkernel.core.data;

import java.util.Map;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** A character. */
public record Char(int code) implements Value.Atom {
  public static final Map<String, Integer> NAMED =
      Map.of(
          "nul",
          0,
          "backspace",
          8,
          "tab",
          9,
          "newline",
          10,
          "vtab",
          11,
          "page",
          12,
          "return",
          13,
          "space",
          32,
          "rubout",
          127);

  public String text() {
    return Character.toString(code);
  }

  @Override
  public String typeName() {
    return "char";
  }

  @Override
  public void print(ValueWriter out) {
    String plain = Character.isISOControl(code) ? String.format("u%04X", code) : text();
    out.either(
        "#\\"
            + NAMED.entrySet().stream()
                .filter(each -> each.getValue() == code)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(plain),
        text());
  }
}
