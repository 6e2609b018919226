package lkernel.view.picture;

import org.jspecify.annotations.Nullable;

/**
 * How a shape is drawn. Colours are in the form #rrggbb.
 *
 * @param fill null for none
 */
record Pen(String stroke, double width, boolean dashed, @Nullable String fill) {
  /**
   * A picture cannot see the theme, so its lines are of a middle tone and its text stands on paper.
   */
  static final String LINE = "#8c939e";

  static final String PAPER = "#f8f9fb";
  static final String INK = "#15181d";
  static final Pen PLAIN = new Pen(LINE, 1.5, false, null);
  static final Pen CARD = new Pen(LINE, 1.2, false, PAPER);
}
