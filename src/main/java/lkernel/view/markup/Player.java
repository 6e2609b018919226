package lkernel.view.markup;

import java.util.stream.Collectors;
import lkernel.platform.Platform;

/**
 * The player, which goes through a view one step at a time. The view stays the content: a script
 * after it makes the controls, so that nothing is lost where scripts are dropped.
 */
public final class Player {
  /** A constant, so that no text of the user's can ever be run. */
  private static final String SCRIPT = "<script>" + source() + "</script>";

  private Player() {}

  /** What the script finds a view by. One step alone needs no player. */
  public static String classes(int steps, boolean stepwise) {
    String classes = stepwise ? "lkernel-player lkernel-stepwise" : "lkernel-player";
    return steps < 2 ? "" : classes;
  }

  public static String script(int steps) {
    return steps < 2 ? "" : SCRIPT;
  }

  /** The script without comments and indentation, since every output holds a copy. */
  private static String source() {
    return Platform.CURRENT
        .resource("player.js")
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("//"))
        .collect(Collectors.joining());
  }
}
