package lkernel.syntax.lambda;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.core.type.Annotations;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Numerals;
import lkernel.syntax.Scope;
import lkernel.syntax.TypeParser;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/** Parses the terms of the lambda calculus, into the same expressions as L. */
final class LambdaParser {
  /** The operators, from the loosest to the tightest. All group to the left. */
  static final List<String> OPERATORS = List.of("=<", "+-", "*");

  private static final int LARGEST_CHURCH_NUMERAL = 10_000;

  static final String IGNORED = "_";

  private final Cursor cursor;
  private final Scope scope;
  private final LambdaLexer lexer;
  private final LambdaNames names;
  private final Conventions conventions;
  private final LambdaForms forms;
  private final TypeParser types = new TypeParser();

  /** Where the binders stand that have turned out to be several variables. */
  private final Set<Integer> splitBinders = new HashSet<>();

  /**
   * How many of ), then, else and in are still to come. Until they have, a new line does not end
   * the term.
   */
  private int awaited;

  LambdaParser(Cursor cursor, Scope scope, Conventions conventions) {
    this.cursor = cursor;
    this.scope = scope;
    this.lexer = new LambdaLexer(cursor);
    this.names = new LambdaNames(scope);
    this.conventions = conventions;
    this.forms = new LambdaForms(cursor, this, lexer, names, conventions);
  }

  LambdaForms forms() {
    return forms;
  }

  LambdaNames names() {
    return names;
  }

  /** Reads on to answer a question, and then goes back. */
  boolean lookingAhead(BooleanSupplier question) {
    int start = cursor.position();
    int warnings = names.warnings().size();
    boolean answer = question.getAsBoolean();
    lexer.moveTo(start);
    names.warnings().subList(warnings, names.warnings().size()).clear();
    return answer;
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
    names.checkRemark(lexer.peek().remark());
    return awaited > 0 || forms.continuesAt(lexer.peek());
  }

  static boolean startsOperand(LambdaLexer.Token token) {
    return token.isWord()
        || token.is("(")
        || token.is("[")
        || token.is("λ")
        || token.is("if")
        || token.is("let");
  }

  private List<Exp> operand() {
    LambdaLexer.Token token = lexer.peek();
    if (!startsOperand(token) && !token.is("-")) {
      throw expected("A term", token);
    }
    if (token.kind() == LambdaLexer.Kind.NAME || (token.isWord() && names.isKnown(token.text()))) {
      return names.resolve(lexer.nextName(names::isKnown), cursor.spanFrom(token.start()));
    }
    lexer.next();
    return List.of(
        switch (token.text()) {
          case "(" -> bracketed(token, ")");
          case "[" -> bracketed(token, "]");
          case "λ" -> function();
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
          .hint("A name cannot start with a digit, and the minus of a term is 0 - term.");
    }
    Num number = requireNonNull(Numerals.parse(sign + token.text(), cursor.budget()));
    return conventions.churchNumerals()
        ? churchNumeral(number, token)
        : new Exp.Lit(number, span(token));
  }

  private Exp churchNumeral(Num number, LambdaLexer.Token token) {
    if (!(number instanceof Num.Int count)
        || count.value() < 0
        || count.value() > LARGEST_CHURCH_NUMERAL) {
      throw Failure.syntax(
              "Under %numerals church, a numeral is from 0 to {}.",
              Words.number(LARGEST_CHURCH_NUMERAL))
          .at(span(token))
          .hint("#5 is the integer 5.");
    }
    Exp successor = new Exp.VarRef("f");
    Exp body = new Exp.VarRef("x");
    for (int i = 0; i < count.value(); i++) {
      cursor.budget().poll();
      body = new Exp.App(List.of(successor, body), span(token));
    }
    return curried(List.of("f", "x"), body);
  }

  private Exp bracketed(LambdaLexer.Token opener, String closer) {
    awaited++;
    Exp term = opener.is("(") && lexer.peek().is(")") ? new Exp.Lit(Value.Constant.VOID) : term();
    awaited--;
    if (lexer.peek().kind() == LambdaLexer.Kind.END) {
      throw Failure.of(
              ErrorKind.UNFINISHED,
              "This {} is never closed.",
              opener.is("(") ? "parenthesis" : "bracket")
          .at(span(opener))
          .hint("Add a " + closer + " where the term ends.");
    }
    expect(closer);
    return term;
  }

  private Exp termBefore(String closer) {
    awaited++;
    Exp term = term();
    awaited--;
    expect(closer);
    return term;
  }

  /** What follows a λ. If its body shows that a binder is several variables, it is read again. */
  private Exp function() {
    int start = cursor.position();
    Map<Integer, String> written = new LinkedHashMap<>();
    do {
      cursor.checkNesting(written.size());
      written.put(lexer.peek().start(), variable());
    } while (lexer.peek().kind() == LambdaLexer.Kind.NAME);
    Annotations annotations = written.size() == 1 ? annotation() : Annotations.NONE;
    expect(lexer.peek().is("->") ? "->" : ".");
    int warnings = names.warnings().size();
    List<String> binders = new ArrayList<>();
    written.forEach(
        (place, name) ->
            binders.addAll(splitBinders.contains(place) ? Letters.of(name) : List.of(name)));
    binders.forEach(names::bind);
    Exp body = term();
    int bodyWarnings = names.warnings().size();
    boolean inThatStyle = written.size() == 1 && cursor.isIn(Cursor.Mode.LETTERS_RUN_TOGETHER);
    List<Integer> several =
        written.keySet().stream()
            .filter(
                place ->
                    !splitBinders.contains(place)
                        && names.isSeveral(requireNonNull(written.get(place)), body, inThatStyle))
            .toList();
    binders.forEach(names::unbind);
    if (several.isEmpty() || !annotations.isEmpty()) {
      return curried(binders, body).annotated(annotations);
    }
    splitBinders.addAll(several);
    cursor.set(Cursor.Mode.LETTERS_RUN_TOGETHER, true);
    names.warnings().subList(warnings, bodyWarnings).clear();
    lexer.moveTo(start);
    return function();
  }

  /** The :T of λx:T. e, if there is one. */
  private Annotations annotation() {
    if (!lexer.peek().is(":")) {
      return Annotations.NONE;
    }
    lexer.next();
    return new Annotations(Map.of(0, types.type(cursor)), null);
  }

  /** The parameters of a definition, its sign and its term, as nested functions. */
  Exp rightSide() {
    List<String> parameters = new ArrayList<>();
    while (lexer.peek().kind() == LambdaLexer.Kind.NAME) {
      cursor.checkNesting(parameters.size());
      parameters.add(variable());
    }
    expect(lexer.peek().is(":=") || lexer.peek().is("≡") ? lexer.peek().text() : "=");
    parameters.forEach(names::bind);
    Exp body = term();
    parameters.forEach(names::unbind);
    return curried(parameters, body);
  }

  private Exp curried(List<String> binders, Exp body) {
    Exp term = body;
    for (int i = binders.size() - 1; i >= 0; i--) {
      cursor.budget().poll();
      term = new Exp.Lambda(List.of(binders.get(i)), List.of(term));
    }
    return term;
  }

  private Exp let() {
    String name = letName();
    Annotations annotations = annotation();
    awaited++;
    Exp bound = rightSide();
    awaited--;
    expect("in");
    if (name.equals(IGNORED)) {
      return new Exp.Begin(List.of(bound, term()));
    }
    names.bind(name);
    Exp body = term();
    names.unbind(name);
    return new Exp.Let(false, List.of(name), List.of(bound, body), annotations);
  }

  String letName() {
    LambdaLexer.Token token = lexer.peek();
    String name = token.kind() == LambdaLexer.Kind.INTEGER ? lexer.next().text() : variable();
    if (name.equals("rec") && lexer.peek().kind() == LambdaLexer.Kind.NAME) {
      throw Failure.syntax("The lambda calculus has no let rec.")
          .at(span(token))
          .hint(
              "Use a fixed-point combinator, or a top-level let, which may mention its own name.");
    }
    return name;
  }

  private String variable() {
    if (lexer.peek().kind() != LambdaLexer.Kind.NAME || lexer.peek().text().startsWith("#")) {
      throw expected("A variable's name", lexer.peek());
    }
    return lexer.nextName(any -> true);
  }

  private void expect(String symbol) {
    if (!lexer.peek().is(symbol)) {
      String what = (Character.isLetter(symbol.charAt(0)) ? "The word " : "A ") + symbol;
      throw expected(symbol.equals(".") ? "A dot or an arrow" : what, lexer.peek());
    }
    lexer.next();
  }

  private Failure expected(String what, LambdaLexer.Token found) {
    if (found.kind() == LambdaLexer.Kind.END) {
      return Failure.of(ErrorKind.UNFINISHED, "{} is missing here.", what).at(cursor.here());
    }
    return Failure.syntax("{} is expected here, not {}.", what, Typography.named(found.text()))
        .at(span(found));
  }

  Span span(LambdaLexer.Token token) {
    return new Span(cursor.spanAt(token.start()).source(), token.start(), token.end());
  }
}
