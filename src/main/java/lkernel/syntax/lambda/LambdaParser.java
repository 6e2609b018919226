package lkernel.syntax.lambda;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.Value;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.syntax.Cursor;
import lkernel.syntax.Numerals;
import lkernel.syntax.Scope;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/** Parses the lambda calculus, into the same expressions as L. */
final class LambdaParser {
  /** The operators, from the loosest to the tightest. All group to the left. */
  static final List<String> OPERATORS = List.of("=<", "+-", "*");

  private static final String IGNORED = "_";

  private final Cursor cursor;
  private final Scope scope;
  private final LambdaLexer lexer;
  private final LambdaNames names;

  /**
   * How many of ), then, else and in are still to come. Until they have, a new line does not end
   * the term.
   */
  private int awaited;

  LambdaParser(Cursor cursor, Scope scope) {
    this.cursor = cursor;
    this.scope = scope;
    this.lexer = new LambdaLexer(cursor);
    this.names = new LambdaNames(scope);
  }

  /** A term, or an abbreviation: a let with no in. */
  Form form() {
    return lexer.peek().is("let") && isAbbreviation() ? abbreviation() : new Form.Evaluate(term());
  }

  /** A form that nothing follows but another form or a magic. */
  Form wholeForm() {
    Form form = form();
    LambdaLexer.Token after = lexer.peek();
    if (after.kind() != LambdaLexer.Kind.END && (!after.atMargin() || isClosingWord(after))) {
      throw unexpected(after).abort();
    }
    return form;
  }

  /**
   * Reads ahead to see whether an in follows. That must be known first, since only an abbreviation
   * can mention its own name.
   */
  private boolean isAbbreviation() {
    int start = cursor.position();
    LambdaParser scout = new LambdaParser(cursor, scope.quiet());
    scout.abbreviation();
    boolean abbreviation = !scout.lexer.peek().is("in");
    cursor.moveTo(start);
    return abbreviation;
  }

  private Form abbreviation() {
    lexer.next();
    String name = letName();
    names.defining(name);
    Exp exp = abstraction("=", 0);
    if (name.equals(IGNORED)) {
      return new Form.Evaluate(exp);
    }
    return new Form.Define(
        name,
        exp instanceof Exp.Lambda lambda
            ? new Exp.Lambda(lambda.binders(), lambda.children(), name)
            : exp);
  }

  Exp term() {
    cursor.enter();
    Exp term = operation(0);
    cursor.leave();
    return term;
  }

  private Exp operation(int level) {
    if (level == OPERATORS.size()) {
      return application();
    }
    int start = lexer.peek().start();
    Exp left = operation(level + 1);
    for (int length = 1;
        continues()
            && lexer.peek().kind() == LambdaLexer.Kind.SYMBOL
            && lexer.peek().text().length() == 1
            && OPERATORS.get(level).contains(lexer.peek().text());
        length++) {
      cursor.checkNesting(length);
      Exp operator =
          new Exp.PrimOp(requireNonNull(scope.vocabulary().primitive(lexer.next().text())));
      left = new Exp.App(List.of(operator, left, operation(level + 1)), cursor.spanFrom(start));
    }
    return left;
  }

  private Exp application() {
    int start = lexer.peek().start();
    Exp term = applied(null, operand(), start);
    for (int length = 1; continues() && startsOperand(lexer.peek()); length++) {
      cursor.checkNesting(length);
      // In (λz.z)xy the letters are two operands; set apart by a space, as in f xy, they are one.
      boolean setApart = lexer.peek().start() > cursor.position();
      List<Exp> operands = operand();
      term = applied(term, setApart ? List.of(applied(null, operands, start)) : operands, start);
    }
    return term;
  }

  private Exp applied(@Nullable Exp operator, List<Exp> operands, int start) {
    cursor.checkNesting(operands.size() - 1);
    Exp term = operator;
    for (Exp operand : operands) {
      term = term == null ? operand : new Exp.App(List.of(term, operand), cursor.spanFrom(start));
    }
    return requireNonNull(term);
  }

  private boolean continues() {
    return awaited > 0 || !lexer.peek().atMargin();
  }

  private static boolean startsOperand(LambdaLexer.Token token) {
    return token.kind() == LambdaLexer.Kind.NAME
        || token.kind() == LambdaLexer.Kind.INTEGER
        || token.is("(")
        || token.is("λ")
        || token.is("if")
        || token.is("let");
  }

  private List<Exp> operand() {
    LambdaLexer.Token token = lexer.peek();
    if (!startsOperand(token) && !token.is("-")) {
      throw expected("A term", token).abort();
    }
    lexer.next();
    if (token.kind() == LambdaLexer.Kind.NAME) {
      return names.resolve(token.text(), span(token));
    }
    return List.of(
        switch (token.text()) {
          case "(" -> parenthesised(token);
          case "λ" -> abstraction(".", 1);
          case "if" -> new Exp.If(termBefore("then"), termBefore("else"), term());
          case "let" -> let();
          case "-" -> integer(lexer.next(), "-");
          default -> integer(token, "");
        });
  }

  private Exp integer(LambdaLexer.Token token, String sign) {
    if (token.kind() != LambdaLexer.Kind.INTEGER
        || !token.text().chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw expected("An integer", token)
          .hint("A name cannot start with a digit, and the minus of a term is 0 - term.")
          .abort();
    }
    return new Exp.Lit(requireNonNull(Numerals.parse(sign + token.text(), cursor.budget())));
  }

  private Exp parenthesised(LambdaLexer.Token opener) {
    awaited++;
    Exp term = lexer.peek().is(")") ? new Exp.Lit(Value.Constant.VOID) : term();
    awaited--;
    if (lexer.peek().kind() == LambdaLexer.Kind.END) {
      throw Failure.of(ErrorKind.UNFINISHED, "This parenthesis is never closed.")
          .at(span(opener))
          .hint("Add a ) where the term ends.")
          .abort();
    }
    expect(")");
    return term;
  }

  private Exp termBefore(String closer) {
    awaited++;
    Exp term = term();
    awaited--;
    expect(closer);
    return term;
  }

  /** Variables, a separator and a body, as nested functions. */
  private Exp abstraction(String separator, int least) {
    List<String> binders = new ArrayList<>();
    while (binders.size() < least || lexer.peek().kind() == LambdaLexer.Kind.NAME) {
      cursor.checkNesting(binders.size());
      binders.add(variable());
    }
    expect(separator.equals(".") && lexer.peek().is("->") ? "->" : separator);
    binders.forEach(names::bind);
    Exp term = term();
    for (int i = binders.size() - 1; i >= 0; i--) {
      cursor.budget().poll();
      names.checkBinder(binders.get(i), term);
      names.unbind(binders.get(i));
      term = new Exp.Lambda(List.of(binders.get(i)), List.of(term), null);
    }
    return term;
  }

  private Exp let() {
    String name = letName();
    awaited++;
    Exp bound = abstraction("=", 0);
    awaited--;
    expect("in");
    if (name.equals(IGNORED)) {
      return new Exp.Begin(List.of(bound, term()));
    }
    names.bind(name);
    Exp body = term();
    names.unbind(name);
    return new Exp.Let(false, List.of(name), List.of(bound, body));
  }

  private String letName() {
    LambdaLexer.Token token = lexer.peek();
    String name = variable();
    if (name.equals("rec") && lexer.peek().kind() == LambdaLexer.Kind.NAME) {
      throw Failure.of(ErrorKind.SYNTAX, "The lambda calculus has no let rec.")
          .at(span(token))
          .hint("Use a fixed-point combinator, or a top-level let, which may mention its own name.")
          .abort();
    }
    return name;
  }

  private String variable() {
    if (lexer.peek().kind() != LambdaLexer.Kind.NAME || lexer.peek().text().startsWith("#")) {
      throw expected("A variable's name", lexer.peek()).abort();
    }
    return lexer.next().text();
  }

  private void expect(String symbol) {
    if (!lexer.peek().is(symbol)) {
      throw expected(
              symbol.equals(".")
                  ? "A dot or an arrow"
                  : Character.isLetter(symbol.charAt(0)) ? "The word " + symbol : "A " + symbol,
              lexer.peek())
          .abort();
    }
    lexer.next();
  }

  private Failure expected(String what, LambdaLexer.Token found) {
    if (found.kind() == LambdaLexer.Kind.END) {
      return Failure.of(ErrorKind.UNFINISHED, "{} is missing here.", what)
          .at(cursor.spanAt(cursor.position()));
    }
    return Failure.of(
            ErrorKind.SYNTAX, "{} is expected here, not {}.", what, Typography.named(found.text()))
        .at(span(found));
  }

  private static boolean isClosingWord(LambdaLexer.Token token) {
    return token.is("in") || token.is("then") || token.is("else");
  }

  private Failure unexpected(LambdaLexer.Token token) {
    String message =
        token.is(")") || isClosingWord(token)
            ? "This {} closes nothing."
            : "The term cannot go on with {}.";
    return Failure.of(ErrorKind.SYNTAX, message, Typography.named(token.text())).at(span(token));
  }

  private Span span(LambdaLexer.Token token) {
    return new Span(cursor.spanAt(token.start()).source(), token.start(), token.end());
  }
}
