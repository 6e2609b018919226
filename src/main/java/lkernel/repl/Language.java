package lkernel.repl;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.Level;
import lkernel.primitives.Builtins;
import lkernel.primitives.CalculusBuiltins;
import lkernel.syntax.Notation;
import lkernel.syntax.Vocabulary;
import lkernel.syntax.lambda.LambdaKeyword;
import lkernel.syntax.lambda.LambdaNotation;
import lkernel.syntax.scheme.Keyword;
import lkernel.syntax.scheme.SchemeNotation;

/** What {@code %lang} chooses. */
enum Language {
  L1(Level.L1),
  L2(Level.L2),
  L3(Level.L3),
  LAMBDA(Level.L3);

  private final Level level;

  Language(Level level) {
    this.level = level;
  }

  Level level() {
    return level;
  }

  Notation notation() {
    return this == LAMBDA ? LambdaNotation.INSTANCE : SchemeNotation.INSTANCE;
  }

  Vocabulary vocabulary() {
    return this == LAMBDA ? CalculusBuiltins.ALL : Builtins.ALL;
  }

  String label() {
    return this == LAMBDA ? "lambda" : name();
  }

  /** Its keywords and built-in names. */
  List<String> names() {
    if (this == LAMBDA) {
      return Stream.concat(
              Stream.of(LambdaKeyword.values()).map(LambdaKeyword::spelling),
              Stream.of(CalculusBuiltins.PRINT_INT))
          .toList();
    }
    Stream<String> keywords =
        Stream.of(Keyword.values())
            .filter(keyword -> level.includes(keyword.level()))
            .map(Keyword::spelling);
    return Stream.concat(keywords, Builtins.ALL.names(level).stream()).toList();
  }
}
