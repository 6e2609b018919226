package lkernel.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Keeps Hebrew and Arabic in code from swapping places with their neighbours on the screen. */
public final class RightToLeft {
  private static final String BRACKETS = "()[]{}";

  private RightToLeft() {}

  public static boolean isIn(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x590 && (c < 0x900 || (c >= 0xFB1D && c < 0xFE00) || (c >= 0xFE70 && c < 0xFEFD))) {
        return true;
      }
    }
    return false;
  }

  /** The text with an invisible left-to-right mark after each piece that needs one. */
  public static String marked(String text, boolean isCode) {
    return isIn(text)
        ? pieces(text, isCode).stream()
            .map(piece -> isIn(piece) ? piece + "\u200E" : piece)
            .collect(Collectors.joining())
        : text;
  }

  /**
   * Cuts text into the pieces that must stay in their order: each token of code, and of what prose
   * has in brackets. A string or a sentence stays whole.
   */
  public static List<String> pieces(String text, boolean isCode) {
    List<String> pieces = new ArrayList<>();
    int depth = isCode ? text.length() : 0;
    for (int start = 0, end; start < text.length(); start = end) {
      char first = text.charAt(start);
      String breaks = BRACKETS + (depth > 0 ? "\"\n '" : "\"\n");
      end = first == '"' ? endOfString(text, start) : start + 1;
      while (breaks.indexOf(first) < 0
          && end < text.length()
          && breaks.indexOf(text.charAt(end)) < 0) {
        end++;
      }
      int bracket = BRACKETS.indexOf(first);
      if (bracket >= 0) {
        depth = bracket % 2 == 0 ? depth + 1 : Math.max(0, depth - 1);
      }
      pieces.add(text.substring(start, end));
    }
    return pieces;
  }

  private static int endOfString(String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, text.length());
  }
}
