package lkernel.view.picture;

import org.jspecify.annotations.Nullable;

/**
 * How a shape is drawn. Colours are in the form #rrggbb.
 *
 * @param dash the length of its dashes; 0 for a solid line
 * @param fill null for none
 */
public record Pen(String stroke, double width, double dash, @Nullable String fill) {
  public Pen(String stroke, double width, boolean dashed, @Nullable String fill) {
    this(stroke, width, dashed ? 6 : 0, fill);
  }

  /**
   * A picture cannot see the theme, so its lines are of a middle tone and its text stands on paper.
   */
  public static final String LINE = "#8c939e";

  public static final String PAPER = "#f8f9fb";
  static final String INK = "#15181d";
  public static final Pen PLAIN = new Pen(LINE, 1.5, false, null);
  public static final Pen DOTTED = new Pen(LINE, 1.8, 2, null);
  public static final Pen TAG = new Pen(PAPER, 0.5, false, PAPER);
  public static final Pen CARD = new Pen(LINE, 1.2, false, PAPER);
}
