package lkernel.view.picture;

import java.util.List;
import java.util.function.IntFunction;
import lkernel.core.program.Standing;
import lkernel.syntax.Printout;
import lkernel.view.markup.View;

/**
 * Terms, and the steps between them. The first term is the start.
 *
 * @param paths the names of the paths that are marked: at most two
 * @param remark what the picture needs explained, which plain text leaves out; mostly empty
 */
public record Graph(
    List<Node> nodes, List<Edge> edges, List<String> paths, String ending, String remark) {
  private static final int LONGEST_IN_TEXT = 2_000;

  private static String note(Standing standing) {
    return switch (standing) {
      case REDUCIBLE -> "";
      case VALUE, NORMAL_FORM -> "  ; normal form";
      case STUCK -> "  ; stuck";
      case UNFINISHED -> "  ; unfinished";
    };
  }

  /** A term, printed to whatever length there is room for. */
  public record Node(IntFunction<Printout> term, Standing standing) {}

  /** A step, with the positions in {@link #paths} of those that take it. */
  public record Edge(int from, int to, String rule, List<Integer> paths) {}

  public View view() {
    return GraphPicture.of(this, text() + ending);
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < nodes.size(); i++) {
      text.append(i)
          .append("  ")
          .append(nodes.get(i).term().apply(LONGEST_IN_TEXT).text())
          .append(note(nodes.get(i).standing()))
          .append('\n');
    }
    for (Edge edge : edges) {
      text.append(edge.from()).append(" --> ").append(edge.to()).append("  ; ").append(edge.rule());
      edge.paths().forEach(path -> text.append(", ").append(paths.get(path)));
      text.append(edge.from() == edge.to() ? ", loop\n" : "\n");
    }
    return text.toString();
  }
}
