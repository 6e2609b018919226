package lkernel.view;

import org.jspecify.annotations.Nullable;

/** One display, in each of the forms that it has. */
public record View(String text, @Nullable String html, @Nullable String latex) {
  public static View ofText(String text) {
    return new View(text, null, null);
  }
}
