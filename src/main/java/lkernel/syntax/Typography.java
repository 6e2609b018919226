package lkernel.syntax;

import lkernel.platform.Platform;

/** Undoes what slides, word processors and right-to-left pages do to code outside strings. */
public final class Typography {
  private Typography() {}

  /** Direction marks, zero-width spaces, soft hyphens and byte-order marks. */
  public static boolean isInvisible(int c) {
    return c > 0x7F && Character.getType(c) == Character.FORMAT;
  }

  /** The plain character that {@code c} stands for. */
  public static int plain(int c) {
    if (c < 0x7F) {
      // Some Windows editors end a file with a Ctrl-Z.
      return c != '\n' && (Character.isWhitespace(c) || c == 0x1A) ? ' ' : c;
    }
    return switch (c) {
      case '‘', '’', '′', '´' -> '\'';
      case '“', '”', '„' -> '"';
      case '−', '–', '‐', '‑' -> '-';
      case '∗' -> '*';
      case 0x85, 0x2028, 0x2029 -> '\n';
      default -> Character.isSpaceChar(c) ? ' ' : plainLetter(c);
    };
  }

  /** Slides set λ and variables in mathematical italics, which have code points of their own. */
  private static int plainLetter(int c) {
    boolean mathematical = (c >= 0x1D400 && c <= 0x1D7FF) || c == 'ℎ';
    return mathematical ? decomposed(c).codePointAt(0) : c;
  }

  /** A word as it would have been typed. */
  public static String clean(String word) {
    if (isAscii(word)) {
      return word;
    }
    StringBuilder clean = new StringBuilder();
    for (int c : word.codePoints().toArray()) {
      if (c == '→') {
        clean.append("->");
      } else if (c >= 'ﬀ' && c <= 'ﬆ') {
        clean.append(decomposed(c));
      } else if (!isInvisible(c)) {
        clean.appendCodePoint(plain(c));
      }
    }
    return Platform.CURRENT.normalised(clean.toString(), "NFC");
  }

  private static String decomposed(int c) {
    return Platform.CURRENT.normalised(Character.toString(c), "NFKC");
  }

  private static boolean isAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** A token as a message can show it. */
  public static String named(String token) {
    char first = token.charAt(0);
    return Character.isISOControl(first)
        ? String.format("the control character U+%04X", (int) first)
        : "“" + token + "”";
  }

  /** 1 for a bracket that opens, -1 for one that closes, and 0 for anything else. */
  public static int nesting(int c) {
    return switch (c) {
      case '(', '[' -> 1;
      case ')', ']' -> -1;
      default -> 0;
    };
  }
}
