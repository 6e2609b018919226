package lkernel.syntax.lambda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.syntax.Cursor;
import lkernel.syntax.Typography;
import lkernel.syntax.lambda.LambdaLexer.Kind;
import lkernel.syntax.lambda.LambdaLexer.Place;
import lkernel.syntax.lambda.LambdaLexer.Token;

/**
 * Parses the top level of the lambda calculus, and decides where one form ends and the next begins.
 */
final class LambdaForms {
  private final Cursor cursor;
  private final LambdaParser parser;
  private final LambdaLexer lexer;
  private final LambdaNames names;
  private final Conventions conventions;

  /**
   * For each indented line that has been met, by where it starts: whether it is a form of its own.
   */
  private final Map<Integer, Boolean> startsForm = new HashMap<>();

  LambdaForms(
      Cursor cursor,
      LambdaParser parser,
      LambdaLexer lexer,
      LambdaNames names,
      Conventions conventions) {
    this.cursor = cursor;
    this.parser = parser;
    this.lexer = lexer;
    this.names = names;
    this.conventions = conventions;
  }

  Form form() {
    if (isAbbreviation()) {
      return abbreviation();
    }
    return isEquation()
        ? definition(lexer.nextName(any -> true), Form.Define.Kind.EQUATION)
        : new Form.Evaluate(parser.term());
  }

  /** A form that nothing follows but another form, a magic, or among steps an arrow. */
  Form wholeForm() {
    Form form = form();
    Token after = lexer.peek();
    boolean isArrow = cursor.isIn(Cursor.Mode.AMONG_STEPS) && (after.is("->") || after.is("≡"));
    boolean isClosing = Stream.of("in", "then", "else").anyMatch(after::is);
    if (isClosing || (after.kind() != Kind.END && !isArrow && continuesAt(after))) {
      throw Failure.syntax(
              isClosing || after.is(")") || after.is("]")
                  ? "This {} closes nothing."
                  : "The term cannot go on with {}.",
              Typography.named(after.text()))
          .at(parser.span(after));
    }
    return form;
  }

  /**
   * Whether the next token belongs to a term that could end before it. An editor keeps the
   * indentation of the line before, so an indented definition does not.
   */
  boolean continuesAt(Token token) {
    if (token.is("=")
        && token.place() == Place.AFTER_ANOTHER
        && cursor.isIn(Cursor.Mode.AMONG_STEPS)) {
      conventions
          .suspect()
          .accept(
              parser.span(token),
              () ->
                  "An = in the middle of a line compares numbers. For the same term under other names, write ≡, or start a line with =.");
    }
    if (token.place() != Place.INDENTED) {
      return token.place() == Place.AFTER_ANOTHER;
    }
    Boolean own = startsForm.get(token.start());
    if (own == null) {
      own =
          (token.is("=") && cursor.isIn(Cursor.Mode.AMONG_STEPS))
              || isAbbreviation()
              || isEquation()
              || Blocks.startsAt(
                  cursor.part(token.start(), token.start() + Blocks.LONGEST_HEADING));
      startsForm.put(token.start(), own);
    }
    if (!own && LambdaParser.startsOperand(token)) {
      noteJoin(token);
    }
    return !own;
  }

  private void noteJoin(Token token) {
    Span span = parser.span(token);
    conventions
        .suspect()
        .accept(
            span,
            () ->
                "Line "
                    + span.line()
                    + " is indented, so it continues the term before it. A new term starts at the margin.");
    if (token.text().equals(names.defining()) && !names.isBound(token.text())) {
      names
          .warnings()
          .add(
              "Line "
                  + span.line()
                  + " is indented, so it is part of the definition of "
                  + token.text()
                  + ". To use the definition, start the line at the margin.");
    }
  }

  /**
   * Reads ahead to see whether an in follows a let. That must be known first, since only an
   * abbreviation can mention its own name.
   */
  private boolean isAbbreviation() {
    return lexer.peek().is("let")
        && parser.lookingAhead(
            () -> {
              abbreviation();
              return !lexer.peek().is("in");
            });
  }

  private Form abbreviation() {
    lexer.next();
    return definition(parser.letName(), Form.Define.Kind.KEYWORD);
  }

  private Form definition(String name, Form.Define.Kind kind) {
    String outer = names.defining();
    names.defining(name);
    Exp exp = parser.rightSide();
    names.defining(outer);
    if (name.equals(LambdaParser.IGNORED)) {
      return new Form.Evaluate(exp);
    }
    return new Form.Define(name, exp.labelled(name), kind, null);
  }

  /** Whether a definition with no let comes next, such as {@code K := …} or {@code K x y = …}. */
  private boolean isEquation() {
    Token first = lexer.peek();
    return first.isWord()
        && !first.text().startsWith("#")
        && parser.lookingAhead(
            () -> {
              lexer.moveTo(first.start());
              boolean startsLine = cursor.startsLine();
              String name = lexer.nextName(any -> true);
              List<String> parameters = new ArrayList<>();
              while (lexer.peek().kind() == Kind.NAME
                  && lexer.peek().place() == Place.AFTER_ANOTHER) {
                parameters.add(lexer.next().text());
              }
              Token sign = lexer.next();
              return sign.place() == Place.AFTER_ANOTHER
                  && (sign.is(":=")
                      || (sign.is("≡")
                          && (parameters.isEmpty() || !cursor.isIn(Cursor.Mode.AMONG_STEPS)))
                      || (sign.is("=")
                          && startsLine
                          && parameters.stream().noneMatch(names::isKnown)
                          && equalsDefines(name, parameters.isEmpty())));
            });
  }

  /** With the cursor after {@code name =}: whether that defines the name, or else compares it. */
  private boolean equalsDefines(String name, boolean alone) {
    while (lexer.peek().is("(")) {
      lexer.next();
    }
    String stem = name.split("-", -1)[0];
    if (names.isBound(stem)) {
      return false;
    }
    if (alone && lexer.peek().is("λ")) {
      return true;
    }
    if (Character.isDigit(name.charAt(0))) {
      return alone && stem.equals(name) && (names.isKnown("0") || names.isKnown("1"));
    }
    boolean builtIn = List.of("true", "false", "print_int").contains(name);
    return names.isKnown(name)
        ? !conventions.definedByLet().test(name)
        : !builtIn && !names.isKnown(stem);
  }
}
