package lkernel.view.diagram;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an environment diagram shows at each of its steps, before it is laid out. A node is referred
 * to by its position.
 *
 * @param nodes the global environment first, and each frame after the one that it extends
 * @param blocks by name, the lines of each for a number of columns
 * @param omitted says what did not fit; empty if all did
 */
public record Scene(
    List<Node> nodes,
    List<Step> steps,
    Map<String, IntFunction<List<String>>> blocks,
    String omitted) {
  /** Stands for a node that is not drawn. */
  public static final int NOWHERE = -1;

  /** A shape that arrows can lead to. */
  public sealed interface Node {
    /** The step at which it appears. */
    int from();
  }

  /**
   * A frame.
   *
   * @param block empty for one from an earlier cell
   * @param dead whether nothing reaches it at the end
   */
  public record FrameNode(
      int from,
      String title,
      int parent,
      List<Slot> variables,
      String block,
      @Nullable Return returns,
      boolean dead)
      implements Node {}

  /**
   * The label of a frame's dotted arrow: first without the value, then with it from step {@code
   * at}.
   */
  public record Return(String waiting, String done, int at) {}

  /** A closure, with the lines that stand under its left circle. */
  public record ClosureNode(int from, List<String> label, int environment) implements Node {}

  /** A pair, or a box. */
  public record CellsNode(int from, List<Slot> cells) implements Node {}

  /** A variable or a cell, and all that it holds in turn. */
  public record Slot(String name, List<Content> contents) {}

  /**
   * What a slot holds from some step on.
   *
   * @param text how it is written where it has no arrow, and once it is struck out
   * @param target the node that its arrow leads to
   */
  public record Content(int from, String text, int target) {}

  /** One step of the player: an expression, what it does, and the frame that is marked. */
  public record Step(String environment, String expression, String effect, int current) {}
}
