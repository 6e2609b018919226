package lkernel.magics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lkernel.core.primitive.Level;
import lkernel.core.text.Source;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.Statement;
import lkernel.language.lambda.LambdaCalculus;
import lkernel.language.rules.RulesLanguage;
import lkernel.language.scheme.Levels;
import lkernel.language.settings.KeyedValues;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.magics.call.Invocation;
import org.jspecify.annotations.Nullable;

/** The languages that {@code %lang} offers. No other class names one. */
public final class Languages {
  private static final SubstitutionLanguage DEFAULT = Levels.of(Level.L3);

  static final List<Language> ALL =
      Stream.<Language>concat(Levels.ALL.stream(), Stream.of(new LambdaCalculus())).toList();

  private Languages() {}

  /** The settings that a session starts with. */
  public static Settings defaults() {
    return new Settings(DEFAULT, KeyedValues.NONE);
  }

  private static <C extends Capability> Stream<C> having(Class<C> kind) {
    return ALL.stream().flatMap(language -> language.capability(kind).stream());
  }

  /** Reads a file that is in a format of some language's own. */
  public static Optional<Statement> readFile(
      Source source, BooleanSupplier readsAsItIs, Host host) {
    return having(Capability.Format.class)
        .flatMap(language -> language.file(source, readsAsItIs, host).stream())
        .findFirst();
  }

  /** The settings that a text asks for itself. */
  public static Optional<UnaryOperator<Settings>> claim(Source source, Host host) {
    return having(Capability.Files.class)
        .flatMap(language -> language.claim(source, host).stream())
        .findFirst();
  }

  public static Optional<Language> ofFile(Source file, Predicate<Language> reads, Host host) {
    return ALL.stream()
        .filter(
            language ->
                language
                    .capability(Capability.Files.class)
                    .filter(files -> files.isLanguageOf(file, reads, host))
                    .isPresent())
        .findFirst();
  }

  /**
   * By each word that %lang takes: the built-in ones, and then those that the session has defined.
   */
  static Map<String, Language> offered(@Nullable Host host) {
    Map<String, Language> languages = new LinkedHashMap<>();
    ALL.forEach(language -> languages.put(language.name(), language));
    ALL.forEach(language -> language.aliases().forEach(alias -> languages.put(alias, language)));
    languages.putAll(host == null ? Map.of() : RulesLanguage.definedIn(host));
    return languages;
  }

  /**
   * Defines a language by the rules in the rest of the cell. A rehearsal does that too, so that
   * what follows can be read.
   */
  static void defineByRules(Invocation call) {
    List<String> words = call.words(3);
    if (words.isEmpty()
        || (words.size() > 1 && (words.size() == 2 || !words.get(1).equals("extends")))) {
      throw call.error("%%rules needs a name, as in %%rules sums, or %%rules more extends sums.");
    }
    if (offered(null).keySet().stream().anyMatch(words.get(0)::equalsIgnoreCase)) {
      throw call.error("{} is a built-in language, so choose another name.", words.get(0));
    }
    RulesLanguage base =
        words.size() == 3 ? RulesLanguage.definedIn(call.host()).get(words.get(2)) : null;
    if (words.size() == 3 && base == null) {
      throw call.error("No %%rules cell has defined {}.", words.get(2));
    }
    call.cell()
        .show(
            RulesLanguage.define(words.get(0), base, call.cursor(), DEFAULT, call.host())::typeset);
  }
}
