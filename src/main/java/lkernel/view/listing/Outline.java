package lkernel.view.listing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lkernel.core.text.Words;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** A tree of named nodes: nested calls in plain text, and branches in HTML. */
public final class Outline {
  /** A constructor with its fields; a leaf has a token instead. */
  public record Node(String name, @Nullable String token, List<Field> fields) {
    public Node(String name, Field... fields) {
      this(name, null, List.of(fields));
    }
  }

  /** A field, which holds one node or a list of them. */
  public record Field(String name, List<Node> nodes, boolean isList) {
    public Field(String name, Node node) {
      this(name, List.of(node), false);
    }
  }

  private final Page text = new Page();
  private final Page html = new Page();
  private int lines;
  private int columns;

  private Outline() {}

  public static View of(Node root) {
    Outline view = new Outline();
    view.text(root);
    view.text.finish(view.text.isFull() ? "\n" + Page.FULL : "");
    view.tree(root, "", "");
    String tree =
        Html.openBox(view.columns, view.lines, "")
            + "<div style=\"line-height:1.2;white-space:pre\">"
            + view.html
            + "</div>"
            + Html.CLOSE_BOX;
    return new View(
        view.text.toString(), tree + Html.footer(view.html.isFull() ? Page.FULL : ""), null);
  }

  private void text(Node node) {
    text.add(node.name() + "(" + (node.token() == null ? "" : node.token()));
    String before = "";
    for (Field field : node.fields()) {
      text.add(before + (field.isList() ? "[" : ""));
      before = ", ";
      for (int i = 0; i < field.nodes().size(); i++) {
        text.add(i == 0 ? "" : ", ");
        text(field.nodes().get(i));
      }
      text.add(field.isList() ? "]" : "");
    }
    text.add(")");
  }

  /**
   * Draws a node after {@code lead}, and its children with {@code indent} before their branches.
   */
  private void tree(Node node, String lead, String indent) {
    String token =
        node.token() == null
            ? ""
            : " " + Html.tinted("span", Html.AMBER, Html.escape(node.token()));
    html.add((lines++ == 0 ? "" : "\n" + Html.muted(lead)) + "<b>" + node.name() + "</b>" + token);
    columns =
        Math.max(
            columns,
            Words.columns(lead + node.name() + " " + requireNonNullElse(node.token(), "")));
    int left = node.fields().stream().mapToInt(field -> field.nodes().size()).sum();
    for (Field field : node.fields()) {
      for (int i = 0; i < field.nodes().size() && !html.isFull(); i++) {
        boolean last = --left == 0;
        String role = field.name() + (field.isList() ? "[" + i + "]" : "");
        tree(
            field.nodes().get(i),
            indent + (last ? "└─ " : "├─ ") + role + " ",
            indent + (last ? "   " : "│  "));
      }
    }
  }
}
