package lkernel.view.markup;

import java.util.LinkedHashMap;
import java.util.Map;
import lkernel.core.text.RightToLeft;
import org.jspecify.annotations.Nullable;

/** One display, in each of the forms that it has. */
public record View(String text, @Nullable String html, @Nullable String latex) {
  public static View ofText(String text) {
    return new View(text, RightToLeft.isIn(text) ? Html.isolated(text, false) : null, null);
  }

  public static View ofCode(String text) {
    return new View(text, RightToLeft.isIn(text) ? Html.isolated(text, true) : null, null);
  }

  public Map<String, String> byMimeType() {
    Map<String, String> forms = new LinkedHashMap<>(Map.of("text/plain", text));
    if (html != null) {
      forms.put("text/html", html);
    }
    if (latex != null) {
      forms.put("text/latex", latex);
    }
    return forms;
  }
}
