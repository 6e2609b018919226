package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.Exp;
import lkernel.core.ExpVisitor;
import lkernel.core.Form;
import lkernel.core.Num;
import lkernel.core.Value;
import lkernel.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** The abstract syntax of a form, under the lectures' names for its nodes. */
public final class AstView {
  /** A constructor with its fields; a leaf has a token instead. */
  private record Node(String name, @Nullable String token, List<Field> fields) {
    Node(String name, Field... fields) {
      this(name, null, List.of(fields));
    }
  }

  /** A field, which holds one node or a list of them. */
  private record Field(String name, List<Node> nodes, boolean isList) {
    Field(String name, Node node) {
      this(name, List.of(node), false);
    }
  }

  private final Printer printer;
  private final Page text = new Page();
  private final Page html = new Page();
  private int lines;

  private AstView(Printer printer) {
    this.printer = printer;
  }

  public static View of(Form form, Printer printer) {
    AstView view = new AstView(printer);
    Node root =
        form instanceof Form.Define definition
            ? new Node(
                "DefineExp",
                new Field("var", declaration(definition.name())),
                view.one("val", definition.exp()))
            : view.node(((Form.Evaluate) form).exp());
    view.text(root);
    view.text.finish(view.text.isFull() ? "\n" + Page.FULL : "");
    view.tree(root, "", "");
    String tree =
        Html.openDrawingBox(view.lines > Html.MOST_LINES_IN_FULL) + view.html + Html.CLOSE_BOX;
    return new View(
        view.text.toString(), tree + Html.footer(view.html.isFull() ? Page.FULL : ""), null);
  }

  private Node node(Exp exp) {
    return exp.accept(new Nodes());
  }

  private final class Nodes implements ExpVisitor<Node> {
    @Override
    public Node visitLit(Exp.Lit lit) {
      return leaf(literalName(lit.value()), lit);
    }

    @Override
    public Node visitPrimOp(Exp.PrimOp op) {
      return leaf("PrimOp", op);
    }

    @Override
    public Node visitVarRef(Exp.VarRef variable) {
      return leaf("VarRef", variable);
    }

    @Override
    public Node visitApp(Exp.App app) {
      return new Node("AppExp", one("rator", app.operator()), many("rands", app.operands()));
    }

    @Override
    public Node visitIf(Exp.If conditional) {
      return new Node(
          "IfExp",
          one("test", conditional.test()),
          one("then", conditional.then()),
          one("alt", conditional.otherwise()));
    }

    @Override
    public Node visitLambda(Exp.Lambda lambda) {
      return new Node(
          "ProcExp",
          new Field("params", lambda.binders().stream().map(AstView::declaration).toList(), true),
          many("body", lambda.children()));
    }

    @Override
    public Node visitLet(Exp.Let let) {
      List<Exp> parts = let.children();
      List<Node> bindings = new ArrayList<>();
      for (int i = 0; i < let.binders().size(); i++) {
        bindings.add(
            new Node(
                "Binding",
                new Field("var", declaration(let.binders().get(i))),
                one("val", parts.get(i))));
      }
      return new Node(
          let.sequential() ? "LetStarExp" : "LetExp",
          new Field("bindings", bindings, true),
          many("body", parts.subList(bindings.size(), parts.size())));
    }

    @Override
    public Node visitCond(Exp.Cond cond) {
      return new Node(
          "CondExp",
          new Field("clauses", cond.clauses().stream().map(AstView.this::clause).toList(), true));
    }

    @Override
    public Node visitBegin(Exp.Begin begin) {
      return new Node("BeginExp", many("exps", begin.children()));
    }

    @Override
    public Node visitShared(Exp.Shared copy) {
      return node(copy.operand());
    }
  }

  private Node leaf(String name, Exp exp) {
    return new Node(name, printer.text(exp), List.of());
  }

  private Node clause(Exp.Clause clause) {
    Field body = many("body", clause.body());
    return clause.test() == null
        ? new Node("ElseClause", body)
        : new Node("CondClause", one("test", clause.test()), body);
  }

  private static String literalName(Value value) {
    if (value instanceof Num) {
      return "NumExp";
    }
    return value instanceof Value.Bool
        ? "BoolExp"
        : value instanceof Value.Str ? "StrExp" : "LitExp";
  }

  private static Node declaration(String name) {
    return new Node("VarDecl", name, List.of());
  }

  private Field one(String name, Exp exp) {
    return new Field(name, node(exp));
  }

  private Field many(String name, List<Exp> exps) {
    List<Node> nodes = new ArrayList<>();
    for (Exp exp : exps) {
      nodes.add(node(exp));
    }
    return new Field(name, nodes, true);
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
