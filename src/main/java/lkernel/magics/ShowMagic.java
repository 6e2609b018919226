package lkernel.magics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import lkernel.core.text.Words;
import lkernel.language.Settings;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.view.Show;

/** {@code %show}. */
final class ShowMagic {
  private static final List<String> WORDS =
      List.of("all", "brief", "calls", "over", "from", "stepwise", "sicp", "default");

  private ShowMagic() {}

  static Magic magic() {
    return Magic.of(
            "%show [all|brief|calls|over NAME…|from N|stepwise|sicp|default]",
            "Sets how much %step, %trace, %derive, %calls and %diagram show. brief leaves names and constants alone, calls keeps only calls and returns, over makes a call one step, from skips steps, stepwise opens the player, and sicp draws a body's definitions in the frame of its call. The words combine.",
            ShowMagic::run)
        .alsoForCell()
        .completing((cell, words) -> words.contains("over") ? cell.namesAnd(WORDS) : WORDS);
  }

  private static void run(Invocation call) {
    List<String> words = call.words(Integer.MAX_VALUE);
    if (words.isEmpty() && !call.forCell()) {
      call.host().console().say(call.host().settings().show().words());
      return;
    }
    if (words.isEmpty()) {
      throw call.error("%%show needs one of {}.", Words.series(WORDS, "or"));
    }
    call.change(
        settings -> {
          Show show = settings.show();
          for (Deque<String> rest = new ArrayDeque<>(words); !rest.isEmpty(); ) {
            show = changed(show, rest, call);
          }
          return settings.with(Settings.SHOW, show);
        });
  }

  /** Takes one word, and what belongs to it. */
  private static Show changed(Show old, Deque<String> rest, Invocation call) {
    String word = rest.remove();
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "default" -> Show.ALL;
      case "all" -> old.inFull();
      case "brief", "calls", "stepwise", "sicp" ->
          old.with(Show.Flag.valueOf(word.toUpperCase(Locale.ROOT)));
      case "over" -> old.alsoOver(names(rest, call));
      case "from" -> old.startingAt(number(rest, call));
      default ->
          throw call.error(
              "{} takes {}, but not {}.", call.spelling(), Words.series(WORDS, "or"), word);
    };
  }

  /** The first is a name whatever it is, so that a procedure may be called all. */
  private static List<String> names(Deque<String> rest, Invocation call) {
    if (rest.isEmpty()) {
      throw call.error("over needs the name of a procedure.");
    }
    List<String> names = new ArrayList<>();
    do {
      names.addAll(List.of(rest.remove().split(",", 0)));
    } while (!rest.isEmpty() && !WORDS.contains(rest.element().toLowerCase(Locale.ROOT)));
    return names;
  }

  private static long number(Deque<String> rest, Invocation call) {
    String digits = rest.isEmpty() ? "" : rest.remove().replaceAll("[,_]", "");
    if (!digits.matches("\\d{1,9}")) {
      throw call.error("from needs the number of a step, of at most nine digits.");
    }
    return Long.parseLong(digits);
  }
}
