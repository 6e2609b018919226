package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.program.Form;
import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.syntax.Printer;
import lkernel.view.listing.Outline;
import lkernel.view.listing.Outline.Field;
import lkernel.view.listing.Outline.Node;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** The abstract syntax of a form, under the lectures' names for its nodes. */
public final class AstView {

  private final Printer printer;

  private AstView(Printer printer) {
    this.printer = printer;
  }

  public static View of(Form form, Printer printer) {
    AstView view = new AstView(printer);
    Node root =
        form instanceof Form.Define definition
            ? new Node(
                "DefineExp",
                new Field("var", view.declaration(definition.name(), definition.annotation())),
                view.one("val", definition.exp()))
            : view.node(((Form.Evaluate) form).exp());
    return Outline.of(root);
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
      List<Node> parameters = new ArrayList<>();
      for (String name : lambda.binders()) {
        parameters.add(declaration(name, lambda.annotations().of(parameters.size())));
      }
      String kind = lambda.heading().variadic() ? "VariadicProcExp" : "ProcExp";
      Field params = new Field("params", parameters, true);
      Field body = many("body", lambda.children());
      Type result = lambda.annotations().result();
      if (result == null) {
        return new Node(kind, params, body);
      }
      Node returned = new Node("TExp", printer.text(result), List.of());
      return new Node(kind, params, body, new Field("returnTE", returned));
    }

    @Override
    public Node visitLet(Exp.Let let) {
      return bindingForm(let.sequential() ? "LetStarExp" : "LetExp", let);
    }

    private Node bindingForm(String name, Exp let) {
      List<Exp> parts = let.children();
      List<Node> bindings = new ArrayList<>();
      for (int i = 0; i < let.binders().size(); i++) {
        bindings.add(
            new Node(
                "Binding",
                new Field("var", declaration(let.binders().get(i), let.annotations().of(i))),
                one("val", parts.get(i))));
      }
      return new Node(
          name,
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
    public Node visitLetrec(Exp.Letrec letrec) {
      return bindingForm("LetrecExp", letrec);
    }

    @Override
    public Node visitLogic(Exp.Logic logic) {
      return new Node(logic.isAnd() ? "AndExp" : "OrExp", many("exps", logic.children()));
    }

    @Override
    public Node visitSugar(Exp.Sugar sugar) {
      return new Node(
          "Abbreviation",
          new Field("keyword", new Node("Keyword", sugar.keyword(), List.of())),
          one("expansion", sugar.expansion()));
    }

    @Override
    public Node visitAssign(Exp.Assign assignment) {
      return new Node("SetExp", one("var", assignment.target()), one("val", assignment.value()));
    }

    @Override
    public Node visitLoc(Exp.Loc location) {
      return leaf("VarRef", location);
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
    return switch (value.typeName()) {
      case Type.NUMBER -> "NumExp";
      case Type.BOOLEAN -> "BoolExp";
      case Type.STRING -> "StrExp";
      default -> "LitExp";
    };
  }

  private Node declaration(String name, @Nullable Type type) {
    return new Node("VarDecl", type == null ? name : name + " : " + printer.text(type), List.of());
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
}
