package lkernel.magics;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.text.Words;
import lkernel.language.Settings;
import lkernel.language.settings.Choice;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import org.jspecify.annotations.Nullable;

/** The magics that change a setting, or print it. */
final class SettingMagics {
  private static final Pattern AMOUNT = Pattern.compile("\\d[\\d,_]{0,30}");

  private SettingMagics() {}

  static List<Magic> all() {
    List<Magic> magics = new ArrayList<>();
    magics.add(
        Magic.of(
                "%lang [" + String.join("|", labels(Languages.offered(null))) + "]",
                "Sets the language, and keeps every definition. It also takes the name of one that %%rules has defined.",
                SettingMagics::language)
            .alsoForCell()
            .completing(
                (cell, words) ->
                    words.isEmpty() ? Languages.offered(cell.host()).keySet() : List.of()));
    magics.add(
        Magic.of(
            "%%rules NAME [extends OTHER]",
            "Defines a language by the grammar and the inference rules in the cell.",
            Languages::defineByRules));
    magics.add(magic(Settings.ORDER));
    magics.add(magic(Settings.RENAMING));
    Languages.ALL.stream()
        .flatMap(language -> language.choices().stream())
        .distinct()
        .forEach(choice -> magics.add(magic(choice)));
    magics.add(
        Magic.of(
                "%limit [steps|depth|shown|output [N|none|default]]",
                "Sets the most closure calls, pending calls, steps in a view, or bytes that a cell prints.",
                SettingMagics::limit)
            .alsoForCell()
            .completing(
                (cell, words) -> words.isEmpty() ? limits().keySet() : List.of("none", "default")));
    magics.add(
        Magic.of(
            "%seed N",
            "Starts the series of random numbers that has this number. A session starts with 0.",
            SettingMagics::seed));
    return magics;
  }

  private static void seed(Invocation call) {
    List<String> words = call.words(1);
    if (words.isEmpty() || !words.get(0).matches("\\d{1,18}")) {
      throw call.error("%seed needs a whole number, as in %seed 7.");
    }
    call.cell().perform(() -> call.host().store().seed(Long.parseLong(words.get(0))));
  }

  private static void language(Invocation call) {
    if (call.atEnd() && !call.forCell()) {
      call.host().console().say(call.host().language().name());
    } else {
      new OneOf<>(Languages.offered(call.host()), Map.of(), Settings::language, Settings::with)
          .run(call);
    }
  }

  private static <T> Magic magic(Choice<T> choice) {
    return new OneOf<>(
            choice.words(),
            choice.ambiguous(),
            settings -> settings.get(choice),
            (settings, value) -> settings.with(choice.key(), value))
        .magic(choice.name(), choice.help());
  }

  private static <T> Map<String, T> byLabel(List<T> values, Function<T, String> label) {
    Map<String, T> labelled = new LinkedHashMap<>();
    for (T value : values) {
      labelled.put(label.apply(value), value);
    }
    return labelled;
  }

  private static Map<String, Limit> limits() {
    return byLabel(List.of(Limit.values()), Limit::label);
  }

  /** A setting with a few values, each under its label first and then under any other names. */
  private record OneOf<T>(
      Map<String, T> choices,
      Map<String, Failure> ambiguous,
      Function<Settings, T> getter,
      BiFunction<Settings, T, Settings> setter) {
    Magic magic(String name, String help) {
      return Magic.of("%" + name + " [" + String.join("|", labels(choices)) + "]", help, this::run)
          .alsoForCell()
          .completing((cell, words) -> words.isEmpty() ? choices.keySet() : List.of());
    }

    private void run(Invocation call) {
      List<String> words = call.words(1);
      if (!words.isEmpty()) {
        Failure refusal = ambiguous.get(words.get(0).toLowerCase(Locale.ROOT));
        if (refusal != null) {
          throw refusal.at(call.span());
        }
        T choice = choose(call, words.get(0), choices);
        call.change(settings -> setter.apply(settings, choice));
      } else if (call.forCell()) {
        throw call.error(
            "{} needs one of {}.", call.spelling(), Words.series(labels(choices), "or"));
      } else {
        call.host().console().say(labelOf(getter.apply(call.host().settings()), choices));
      }
    }
  }

  private static <T> String labelOf(T value, Map<String, T> choices) {
    return choices.keySet().stream()
        .filter(label -> value.equals(choices.get(label)))
        .findFirst()
        .orElseThrow();
  }

  private static <T> List<String> labels(Map<String, T> choices) {
    return choices.keySet().stream()
        .filter(label -> label.equals(labelOf(requireNonNull(choices.get(label)), choices)))
        .toList();
  }

  private static <T> T choose(Invocation call, String word, Map<String, T> choices) {
    for (Map.Entry<String, T> choice : choices.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(word)) {
        return choice.getValue();
      }
    }

    throw call.error(
        "{} takes {}, but not {}.", call.spelling(), Words.series(labels(choices), "or"), word);
  }

  private static void limit(Invocation call) {
    List<String> words = call.words(2);
    if (words.size() == 2) {
      Limit limit = choose(call, words.get(0), limits());
      Long amount = amount(call, words.get(1));
      call.change(settings -> settings.with(limit, amount));
    } else if (call.forCell()) {
      throw call.error("%%limit needs a kind and a number, as in %%limit shown 50.");
    } else if (words.isEmpty()) {
      for (Limit limit : Limit.values()) {
        call.host().console().say(limit.label() + " " + current(call, limit));
      }
    } else {
      call.host().console().say(current(call, choose(call, words.get(0), limits())));
    }
  }

  private static String current(Invocation call, Limit limit) {
    long amount = call.host().settings().limit(limit);
    return amount == Limit.NONE ? "none" : Long.toString(amount);
  }

  private static @Nullable Long amount(Invocation call, String word) {
    if (word.equalsIgnoreCase("default")) {
      return null;
    }
    if (word.equalsIgnoreCase("none")) {
      return Limit.NONE;
    }
    BigInteger amount =
        AMOUNT.matcher(word).matches()
            ? new BigInteger(word.replaceAll("[,_]", ""))
            : BigInteger.ZERO;
    if (amount.signum() == 0) {
      throw call.error("A limit is a whole number above 0, none or default, but not {}.", word);
    }
    return amount.min(BigInteger.valueOf(Limit.NONE)).longValue();
  }
}
