package lkernel.repl;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import lkernel.core.Calculus;
import lkernel.core.Order;
import lkernel.core.budget.Limit;
import lkernel.core.text.Words;
import lkernel.terms.Renaming;
import org.jspecify.annotations.Nullable;

/** The magics that change a setting, or print it. */
final class SettingMagics {
  private static final Pattern AMOUNT = Pattern.compile("\\d[\\d,_]{0,30}");

  private SettingMagics() {}

  static List<Magic> all() {
    Map<String, Order> orders = byLabel(Order.values(), Order::label);
    orders.putAll(
        new TreeMap<>(
            Map.of(
                "value",
                Order.APPLICATIVE,
                "cbv",
                Order.APPLICATIVE,
                "eager",
                Order.APPLICATIVE,
                "name",
                Order.NORMAL,
                "cbn",
                Order.NORMAL)));
    return List.of(
        new Choice<>(
                byLabel(Language.values(), Language::label), Settings::language, Settings::with)
            .magic("lang", "Sets the language, and keeps every definition."),
        new Choice<>(orders, Settings::order, Settings::with)
            .magic(
                "order",
                "Sets when an operand is evaluated: before the call (also value, cbv, eager), each"
                    + " time it is needed (also name, cbn), or at most once."),
        new Choice<>(
                byLabel(Renaming.values(), Renaming::label), Settings::renaming, Settings::with)
            .magic(
                "renaming",
                "Sets when substitution renames bound variables. never shows what capture does."),
        new Choice<>(
                byLabel(
                    new Calculus[] {Calculus.WEAK, Calculus.FULL},
                    reduce -> reduce.name().toLowerCase(Locale.ROOT)),
                Settings::reduce,
                Settings::with)
            .magic(
                "reduce",
                "Sets how far the lambda calculus is reduced: never under a λ, or to normal form."),
        new Magic(
                "limit",
                Magic.Group.SETTINGS,
                "[steps|depth|shown|output [N|none|default]]",
                "Sets the most closure calls, pending calls, steps in a view, or bytes that a cell"
                    + " prints.",
                SettingMagics::limit)
            .with(Magic.Forms.BOTH)
            .completing(
                (cell, words) -> words.isEmpty() ? limits().keySet() : List.of("none", "default")));
  }

  private static <T> Map<String, T> byLabel(T[] values, Function<T, String> label) {
    Map<String, T> labelled = new LinkedHashMap<>();
    for (T value : values) {
      labelled.put(label.apply(value), value);
    }
    return labelled;
  }

  private static Map<String, Limit> limits() {
    return byLabel(Limit.values(), Limit::label);
  }

  /** A setting with a few values, each under its label first and then under any other names. */
  private record Choice<T>(
      Map<String, T> choices,
      Function<Settings, T> getter,
      BiFunction<Settings, T, Settings> setter) {
    Magic magic(String name, String help) {
      return new Magic(
              name,
              Magic.Group.SETTINGS,
              "[" + String.join("|", labels(choices)) + "]",
              help,
              this::run)
          .with(Magic.Forms.BOTH)
          .completing((cell, words) -> words.isEmpty() ? choices.keySet() : List.of());
    }

    private void run(Invocation call) {
      List<String> words = call.words(1);
      if (!words.isEmpty()) {
        T choice = choose(call, words.get(0), choices);
        change(call, settings -> setter.apply(settings, choice));
      } else if (call.forCell()) {
        throw call.error(
                "{} needs one of {}.", call.spelling(), Words.series(labels(choices), "or"))
            .abort();
      } else {
        call.cell().output().say(labelOf(getter.apply(call.cell().settings()), choices));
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
    return choices.values().stream().distinct().map(value -> labelOf(value, choices)).toList();
  }

  private static <T> T choose(Invocation call, String word, Map<String, T> choices) {
    for (Map.Entry<String, T> choice : choices.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(word)) {
        return choice.getValue();
      }
    }
    if (call.name().equals("order") && word.equalsIgnoreCase("lazy")) {
      throw call.error(
              "lazy means normal in one textbook and need in another, so choose one of those.")
          .hint("normal evaluates an operand each time it is needed, and need at most once.")
          .abort();
    }
    throw call.error(
            "{} takes {}, but not {}.", call.spelling(), Words.series(labels(choices), "or"), word)
        .abort();
  }

  private static void change(Invocation call, UnaryOperator<Settings> change) {
    if (call.forCell()) {
      call.cell().changeHere(change);
    } else {
      call.cell().change(change);
    }
  }

  private static void limit(Invocation call) {
    List<String> words = call.words(2);
    if (words.size() == 2) {
      Limit limit = choose(call, words.get(0), limits());
      Long amount = amount(call, words.get(1));
      change(call, settings -> settings.with(limit, amount));
    } else if (call.forCell()) {
      throw call.error("%%limit needs a kind and a number, as in %%limit shown 50.").abort();
    } else if (words.isEmpty()) {
      for (Limit limit : Limit.values()) {
        call.cell().output().say(limit.label() + " " + current(call, limit));
      }
    } else {
      call.cell().output().say(current(call, choose(call, words.get(0), limits())));
    }
  }

  private static String current(Invocation call, Limit limit) {
    long amount = call.cell().settings().limit(limit);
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
      throw call.error("A limit is a whole number above 0, none or default, but not {}.", word)
          .abort();
    }
    return amount.min(BigInteger.valueOf(Limit.NONE)).longValue();
  }
}
