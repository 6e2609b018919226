package lkernel.syntax.scheme.datum;

import java.util.ArrayList;
import java.util.List;
import lkernel.platform.Platform;

/**
 * An entry of a resource that lists built-in names. Blank lines set the entries apart, and the
 * first paragraph is a comment.
 *
 * @param home the level or the dialect that has it
 * @param usage a sample use, which starts with the name
 */
public record Catalogue(String home, String usage, String help, String text) {
  public static List<Catalogue> read(String resource) {
    List<Catalogue> entries = new ArrayList<>();
    String all = Platform.CURRENT.resource(resource).replace("\r", "") + "\n";
    for (int start = all.indexOf("\n\n; ") + 4, end;
        start > 3;
        start = all.indexOf("; ", end) + 2) {
      end = all.indexOf("\n\n", start);
      int usage = all.indexOf(' ', start) + 1;
      int help = all.indexOf('\n', usage) + 3;
      int text = all.indexOf('\n', help) + 1;
      entries.add(
          new Catalogue(
              all.substring(start, usage - 1),
              all.substring(usage, help - 3),
              all.substring(help, text - 1),
              all.substring(Math.min(text, end), end)));
    }
    return entries;
  }

  /** Empty if every dialect has it. */
  public String dialect() {
    return home.equals("L3") || home.equals("scheme") ? "" : home;
  }

  public static String nameIn(String usage) {
    int space = usage.indexOf(' ');
    return usage.startsWith("(")
        ? usage.substring(1, space < 0 ? usage.length() - 1 : space)
        : usage;
  }
}
