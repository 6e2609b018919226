package lkernel.view.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.text.Words;
import lkernel.platform.Platform;
import lkernel.syntax.Printout;
import lkernel.terms.FreshNames;

/**
 * The LaTeX that views share: only what KaTeX, and LaTeX with amsmath, amssymb and xcolor, both
 * take.
 */
public final class Latex {
  /** So many typewriter characters fit across a page. */
  public static final int WIDTH = 78;

  /** TeX cannot measure a line of many thousand characters. */
  private static final int LONGEST_TEXT = 300;

  private static final double EM_PER_COLUMN = 0.525;
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030c";
  private static final String ACCENT_COMMANDS = "`'^~\"v";
  private static final Map<Character, String> SYMBOLS = symbols();

  private Latex() {}

  private static Map<Character, String> symbols() {
    Map<Character, String> symbols = new HashMap<>();
    String table =
        "…ldots ∘circ ⇓Downarrow ⊢vdash →to ×times αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta"
            + " θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi"
            + " ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega"
            + " □square";
    for (String entry : table.split(" ", -1)) {
      symbols.put(entry.charAt(0), "\\" + entry.substring(1));
    }
    for (int digit = 0; digit < 10; digit++) {
      symbols.put((char) ('₀' + digit), "{}_" + digit);
    }
    return symbols;
  }

  /** A formula of its own. A page can break between two, but not inside one. */
  public static String display(String math) {
    return "$$" + math + "$$\n";
  }

  /** The user's text, as typed, in typewriter type. */
  public static String code(String text) {
    return set("\\texttt{", text);
  }

  /** Our own words. */
  public static String prose(String text) {
    return set("\\text{", text);
  }

  private static String set(String font, String whole) {
    String text = Words.cut(whole, LONGEST_TEXT);
    StringBuilder math = new StringBuilder();
    boolean inFont = false;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      String symbol = text.charAt(i) < 0x80 ? null : SYMBOLS.get(text.charAt(i));
      if (inFont != (symbol == null)) {
        math.append(inFont ? "}" : font);
      }
      inFont = symbol == null;
      if (symbol == null) {
        character(text.codePointAt(i), math);
      } else {
        math.append('{').append(symbol).append('}');
      }
    }
    return math.append(inFont ? "}" : "").toString();
  }

  private static void character(int c, StringBuilder math) {
    switch (c) {
      case '{', '}', '$', '&', '#', '_', '%', ' ' -> math.append('\\').append((char) c);
      case '\\' -> math.append("\\textbackslash{}");
      case '^' -> math.append("\\textasciicircum{}");
      case '~' -> math.append("\\textasciitilde{}");
      // Each of these would join a neighbour in a ligature.
      case '`', '\'', '-', '<', '>', ',' -> math.append('{').append((char) c).append('}');
      default -> {
        if (c > ' ' && c < 0x7F) {
          math.append((char) c);
        } else {
          math.append(foreign(c));
        }
      }
    }
  }

  /** LaTeX's own fonts have accents, but no other script; there the code point stands in. */
  private static String foreign(int c) {
    String parts = Platform.CURRENT.normalised(Character.toString(c), "NFD");
    int accent =
        parts.length() == 2 && parts.charAt(0) < 0x7F ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent < 0
        ? String.format("[U+%04X]", c)
        : "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
  }

  static String variable(String name) {
    String stem = FreshNames.stem(name);
    return stem.equals(name)
        ? code(name)
        : "{"
            + code(stem)
            + "}_{"
            + Words.cut(FreshNames.number(name), LONGEST_TEXT).replace("…", "")
            + "}";
  }

  /** A line of a term: its redex underlined, and the last step's result in colour. */
  public static String line(Layout.Line line) {
    StringBuilder math = new StringBuilder();
    if (line.indent() > 0) {
      math.append("\\hspace{")
          .append(Math.round(line.indent() * EM_PER_COLUMN * 100) / 100.0)
          .append("em}");
    }
    boolean underlined = false;
    for (Layout.Run run : line.runs()) {
      if (underlined != run.inRedex()) {
        math.append(underlined ? "}" : "\\underline{");
      }
      underlined = run.inRedex();
      math.append(
          run.inResult()
              ? "\\textcolor{teal}{" + tokens(run.tokens()) + "}"
              : tokens(run.tokens()));
    }
    return math.append(underlined ? "}" : "").toString();
  }

  private static String tokens(List<Printout.Token> tokens) {
    StringBuilder math = new StringBuilder();
    StringBuilder plain = new StringBuilder();
    for (Printout.Token token : tokens) {
      if (token.kind() == Printout.Kind.VARIABLE && token.text().contains("__")) {
        math.append(code(plain.toString())).append(variable(token.text()));
        plain.setLength(0);
      } else {
        plain.append(token.text());
      }
    }
    return math + code(plain.toString());
  }

  /** Rows set one under another; a single row as it is. */
  public static String stacked(List<String> rows, String alignment) {
    return rows.size() == 1 ? rows.get(0) : array(alignment, rows);
  }

  static String array(String columns, List<String> rows) {
    return "\\begin{array}{" + columns + "}\n" + String.join(" \\\\\n", rows) + "\n\\end{array}";
  }

  /** A sentence as rows that fit the page. */
  public static List<String> sentence(String text) {
    return text.lines()
        .flatMap(line -> Words.wrapped(line, WIDTH).stream())
        .map(Latex::prose)
        .toList();
  }
}
