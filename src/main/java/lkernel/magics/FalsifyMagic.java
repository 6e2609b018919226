package lkernel.magics;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.text.Words;
import lkernel.language.Capability;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;

/** {@code %falsify}: looks for counterexamples to the claims of a {@code %%rules} cell. */
final class FalsifyMagic {
  private static final long TRIES = 30_000;

  private FalsifyMagic() {}

  static Magic magic() {
    return Magic.of(
        "%falsify [CLAIM] [TRIES]",
        "Looks for a counterexample to a claim about your rules, or to each.", FalsifyMagic::run);
  }

  private static void run(Invocation call) {
    Capability.Claims language = call.host().require(Capability.Claims.class, call.spelling());
    List<String> words = new ArrayList<>(call.words(Integer.MAX_VALUE));
    boolean counts =
        !words.isEmpty()
            && !language.claims().contains(String.join(" ", words))
            && words.get(words.size() - 1).matches("-?[\\d,._]+");
    String count =
        counts ? words.remove(words.size() - 1).replaceAll("[,_]", "") : String.valueOf(TRIES);
    if (!count.matches("[1-9]\\d{0,6}")) {
      throw call.error("The number of tries is a whole number from 1 to 9,999,999.");
    }
    String name = String.join(" ", words);
    if (language.claims().isEmpty()) {
      throw call.error("The rules of this language make no claim.")
          .hint("A claim is written as a rule, with ==== for its bar.");
    }
    if (!name.isEmpty() && !language.claims().contains(name)) {
      throw call.error("There is no claim {}.", name)
          .hint("You can try " + Words.series(language.claims(), "or") + ".");
    }
    for (String claim : name.isEmpty() ? language.claims() : List.of(name)) {
      call.cell()
          .show(() -> language.falsify(claim, Long.parseLong(count), name.isEmpty(), call.host()));
    }
  }
}
