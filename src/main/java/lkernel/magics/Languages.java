package lkernel.magics;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lkernel.core.Level;
import lkernel.core.text.Source;
import lkernel.language.Host;
import lkernel.language.KeyedValues;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.Statement;
import lkernel.language.lambda.LambdaCalculus;
import lkernel.language.scheme.Levels;

/** The languages that {@code %lang} offers. No other class names one. */
public final class Languages {
  private static final Language DEFAULT = Levels.of(Level.L3);

  static final List<Language> ALL =
      Stream.concat(Levels.ALL.stream(), Stream.of(new LambdaCalculus())).toList();

  private Languages() {}

  /** The settings that a session starts with. */
  public static Settings defaults() {
    return new Settings(DEFAULT, KeyedValues.NONE);
  }

  /** Reads a file that is in a format of some language's own. */
  public static Optional<Statement> readFile(
      Source source, BooleanSupplier readsAsItIs, Host host) {
    return ALL.stream()
        .flatMap(language -> language.file(source, readsAsItIs, host).stream())
        .findFirst();
  }

  /** The settings that a text asks for itself. */
  public static Optional<UnaryOperator<Settings>> claim(Source source, Host host) {
    return ALL.stream().flatMap(language -> language.claim(source, host).stream()).findFirst();
  }

  public static Optional<Language> ofFile(Source file, Predicate<Language> reads, Host host) {
    return ALL.stream().filter(language -> language.isLanguageOf(file, reads, host)).findFirst();
  }
}
