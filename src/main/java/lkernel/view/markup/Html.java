package lkernel.view.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.text.RightToLeft;
import lkernel.syntax.Printout;
import lkernel.terms.FreshNames;

/**
 * The HTML that views share. It keeps to what JupyterLab's sanitizer lets through, lets the tags
 * carry the meaning, and sets no text colour: every colour is a translucent ground or a line.
 */
public final class Html {
  /** Terms are broken to fit this many columns. */
  public static final int WIDTH = 74;

  /**
   * So many columns still fit a slide, or a notebook in a window 850 px wide, in the smallest type.
   */
  public static final int MOST_COLUMNS = 92;

  /** A view of more lines than this scrolls in its own box. */
  private static final int MOST_LINES_IN_FULL = 50;

  /** The width of a character in the usual monospaced fonts; the sanitizer knows no ch. */
  public static final double EM_PER_COLUMN = 0.602;

  public static final double LINE_HEIGHT = 1.3;
  public static final String RULE_COLOUR = "rgba(128,128,128,0.45)";
  public static final String AMBER = "rgba(255,179,0,0.32)";

  /**
   * Premises stand in a blockquote, so that they are indented with no CSS. This undoes a slide's
   * look for one.
   */
  public static final String UNQUOTED =
      "width:auto;font-style:normal;background:none;box-shadow:none;";

  public static final String CLOSE_BOX = "</div></pre>";

  public static final String GREEN = "rgba(0,190,120,0.28)";
  private static final String RED = "rgba(244,67,54,0.32)";

  /** The percentage of a screen's height that is left under a cell's code. */
  private static final int SHARE_OF_SCREEN = 76;

  /**
   * A slide does not scroll, so there a tall view must. Slides are known by their code font of 19
   * px; with a smaller one this sets no limit.
   */
  private static final String HEIGHT_ON_A_SLIDE =
      ";max-height:calc(548px + max(0px,18px - var(--jp-code-font-size,13px))*9999)";

  private static final Pattern FRESH_NAME = Pattern.compile("[\\w?!*/+-]{1,80}__\\d+");
  private static final String BOX =
      "<pre dir=\"ltr\"%s style=\"margin:0;padding:0.2em 0;width:auto;container-type:inline-size;line-height:%s;white-space:pre-wrap;word-break:normal;background-color:transparent\"><div style=\"font-size:clamp(max(12px,76%%),min(%scqw,%svh),100%%);line-height:%s;overflow:auto%s\">";
  private static final String CLOSE_MARK = "</u></code></mark>";

  /** A result inside a redex stands on the page's own colour, since green over amber is olive. */
  private static final String GREEN_ON_PAGE =
      "<b style=\"background:linear-gradient("
          + GREEN
          + ","
          + GREEN
          + "),var(--jp-layout-color0,var(--vscode-editor-background,#fff))\">";

  private Html() {}

  /** Opens a view whose terms are broken to {@link #WIDTH}. */
  public static String openBox() {
    return openBox(WIDTH + 2, 1, "");
  }

  /**
   * Opens a view. Its type shrinks, as far as stays readable, to fit its columns in the room that
   * it gets, and its lines on the screen. It is a pre because MathJax leaves the inside of one
   * alone, so a $ in a string stays one.
   *
   * @param classes what a script finds it by; mostly empty
   */
  public static String openBox(double columns, double lines, String classes) {
    boolean scrolls = lines > MOST_LINES_IN_FULL;
    double height =
        Math.floor(100 * SHARE_OF_SCREEN / (Math.min(lines, MOST_LINES_IN_FULL) * LINE_HEIGHT))
            / 100;
    double share = Math.floor(9_900 / (Math.max(columns, 1) * EM_PER_COLUMN)) / 100;
    String named = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    String onSlide = lines > 1 ? HEIGHT_ON_A_SLIDE : "";
    String limit = scrolls ? ";max-height:36em;border-bottom:1px solid " + RULE_COLOUR : onSlide;
    return BOX.formatted(named, LINE_HEIGHT, share, height, LINE_HEIGHT, limit);
  }

  /** The last line of a view. It stands outside the box, so it is in sight however that scrolls. */
  public static String footer(String text) {
    return footerOf(escape(text));
  }

  public static String footerOf(String html) {
    return html.isEmpty()
        ? ""
        : openBox(WIDTH + 2, 1, "lkernel-ending") + "<b>" + html + "</b>" + CLOSE_BOX;
  }

  /** At the size of the text around it: a smaller one cannot be read from the back of a hall. */
  public static String subscript(String html) {
    return "<sub style=\"font-size:100%;line-height:0\">" + html + "</sub>";
  }

  public static String escape(String text) {
    StringBuilder html = new StringBuilder(text.length());
    escape(text, html);
    return html.toString();
  }

  private static void escape(String text, StringBuilder html) {
    escape(text, false, html);
  }

  /** A result, or a line of words, that needs HTML only to keep its order. */
  static String isolated(String text, boolean isCode) {
    StringBuilder html = new StringBuilder(openBox());
    escape(text, isCode, html);
    return html + CLOSE_BOX;
  }

  private static void escape(String text, boolean isCode, StringBuilder html) {
    if (!RightToLeft.isIn(text)) {
      appendEscaped(text, html);
      return;
    }
    for (String piece : RightToLeft.pieces(text, isCode)) {
      boolean isolates = RightToLeft.isIn(piece);
      appendEscaped(piece, html.append(isolates ? "<span dir=\"ltr\">" : ""));
      html.append(isolates ? "</span>" : "");
    }
  }

  private static void appendEscaped(String text, StringBuilder html) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        default -> html.append(c);
      }
    }
  }

  public static String em(double columns) {
    return Math.round(columns * EM_PER_COLUMN * 10) / 10.0 + "em";
  }

  public static String muted(String html) {
    return "<span style=\"opacity:0.66\">" + html + "</span>";
  }

  /** Text about the store, with its fresh names drawn as they are in terms. */
  public static String stored(String text) {
    return FRESH_NAME
        .matcher(escape(text))
        .replaceAll(name -> Matcher.quoteReplacement(variable(name.group())));
  }

  /** What a program printed. */
  static String output(String literal) {
    return tinted("i", "rgba(66,165,245,0.25)", "prints " + escape(literal));
  }

  public static String alarm(String html) {
    return openMark(RED) + html + CLOSE_MARK;
  }

  public static String tinted(String tag, String colour, String html) {
    return openTint(tag, colour) + html + "</" + tag + ">";
  }

  private static String openTint(String tag, String colour) {
    return "<" + tag + " style=\"background-color:" + colour + "\">";
  }

  /**
   * A mark's text is black unless told to inherit, which the sanitizer does not allow. A code
   * element inside it takes the theme's colour again.
   */
  private static String openMark(String colour) {
    return "<mark style=\"background-color:"
        + colour
        + ";color:inherit;padding:0\"><code style=\"display:inline;background:none;padding:0;font-size:100%\"><u>";
  }

  /** A name; the number that renaming gave it is a subscript. */
  public static String variable(String name) {
    String stem = FreshNames.stem(name);
    if (stem.equals(name)) {
      return escape(name);
    }
    return tinted("i", "rgba(171,71,188,0.3)", escape(stem) + subscript(FreshNames.number(name)));
  }

  /** The term on one line, or broken and indented if it would pass the width. */
  public static String term(Printout printout, int column, int width) {
    return lines(Layout.fit(printout, column, width), false);
  }

  public static String term(Printout printout) {
    return term(printout, 0, Layout.UNBROKEN);
  }

  /**
   * The lines of a term, with its marks.
   *
   * @param failing whether its redex is the one that failed
   */
  public static String lines(List<Layout.Line> lines, boolean failing) {
    StringBuilder html = new StringBuilder();
    for (Layout.Line line : lines) {
      if (!html.isEmpty()) {
        html.append('\n').append(" ".repeat(line.indent()));
      }
      boolean marked = false;
      for (Layout.Run run : line.runs()) {
        if (marked != run.inRedex()) {
          html.append(marked ? CLOSE_MARK : openMark(failing ? RED : AMBER));
        }
        marked = run.inRedex();
        run(run, html);
      }
      html.append(marked ? CLOSE_MARK : "");
    }
    return html.toString();
  }

  /**
   * Where a redex and a result overlap, only the inner one colours the background. Underline and
   * bold still show both.
   */
  private static void run(Layout.Run run, StringBuilder html) {
    if (run.inResult()) {
      String tint = run.inRedex() ? GREEN_ON_PAGE : openTint("b", GREEN);
      html.append(run.redexInside() ? "<b>" : tint);
    }
    for (Printout.Token token : run.tokens()) {
      if (token.kind() == Printout.Kind.VARIABLE && token.text().contains("__")) {
        html.append(variable(token.text()));
      } else {
        escape(token.text(), html);
      }
    }
    html.append(run.inResult() ? "</b>" : "");
  }
}
