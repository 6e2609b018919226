package lkernel.view;

import java.util.List;
import lkernel.syntax.Printout;
import lkernel.terms.FreshNames;
import lkernel.terms.Rename;

/**
 * The HTML that views share. It keeps to what JupyterLab's sanitizer lets through, lets the tags
 * carry the meaning, and sets no text colour: every colour is a translucent ground or a line.
 */
final class Html {
  /** Terms are broken to fit this many columns. */
  static final int WIDTH = 92;

  /** A view of more lines than this scrolls in its own box. */
  static final int MOST_LINES_IN_FULL = 40;

  /**
   * A mark's text is black unless told to inherit, which the sanitizer does not allow. A code
   * element inside it takes the theme's colour again.
   */
  private static final String OPEN_MARKED_TEXT =
      "<code style=\"background-color:transparent;padding:0;font-size:100%\">";

  static final String RULE_COLOUR = "rgba(128,128,128,0.4)";

  private Html() {}

  /** Opens a view. MathJax leaves the inside of a pre alone, so a $ in a string stays one. */
  static String openBox(boolean scrolls) {
    return "<pre dir=\"ltr\" style=\"margin:0;padding:0.3em"
        + " 0;line-height:1.55;white-space:pre-wrap;"
        + "word-break:normal;background-color:transparent;overflow:auto"
        + (scrolls ? ";max-height:44em;border-bottom:1px solid " + RULE_COLOUR : "")
        + "\">";
  }

  /** The last line of a view. It stands outside the box, so it is in sight however that scrolls. */
  static String footer(String text) {
    return text.isEmpty() ? "" : openBox(false) + "<b>" + escape(text) + "</b>" + closeBox();
  }

  static String closeBox() {
    return "</pre>";
  }

  static String escape(String text) {
    StringBuilder html = new StringBuilder(text.length());
    boolean rightToLeft = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      rightToLeft |= c >= 0x590 && isRightToLeft(text.codePointAt(i));
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        default -> html.append(c);
      }
    }
    // Without a direction of its own, a Hebrew name would swap places with its neighbours.
    return rightToLeft ? "<span dir=\"ltr\">" + html + "</span>" : html.toString();
  }

  private static boolean isRightToLeft(int c) {
    byte direction = Character.getDirectionality(c);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  static String muted(String html) {
    return "<span style=\"opacity:0.62\">" + html + "</span>";
  }

  /** What a program printed. */
  static String output(String literal) {
    return tinted("i", "rgba(66,165,245,0.22)", "prints " + escape(literal));
  }

  static String alarm(String html) {
    return openMark("rgba(244,67,54,0.3)") + html + closeMark();
  }

  static String tinted(String tag, String colour, String html) {
    return "<" + tag + " style=\"background-color:" + colour + "\">" + html + "</" + tag + ">";
  }

  private static String openMark(String colour) {
    return "<mark style=\"background-color:"
        + colour
        + ";color:inherit;padding:0\">"
        + OPEN_MARKED_TEXT;
  }

  private static String closeMark() {
    return "</code></mark>";
  }

  /** A name; the number that renaming gave it is a subscript. */
  static String variable(String name) {
    String stem = FreshNames.stem(name);
    if (stem.equals(name)) {
      return escape(name);
    }
    return tinted(
        "i", "rgba(171,71,188,0.28)", escape(stem) + "<sub>" + FreshNames.number(name) + "</sub>");
  }

  static String renames(List<Rename> renames) {
    return Captions.renames(renames, Html::variable);
  }

  /** The term on one line, or broken and indented if it would pass the width. */
  static String term(Printout printout, int column, int width) {
    return tokens(Layout.fit(printout, column, width));
  }

  static String term(Printout printout) {
    return tokens(printout.tokens());
  }

  private static String tokens(List<Printout.Token> tokens) {
    StringBuilder html = new StringBuilder();
    for (Printout.Token token : tokens) {
      html.append(
          token.kind() == Printout.Kind.VARIABLE ? variable(token.text()) : escape(token.text()));
    }
    return html.toString();
  }
}
