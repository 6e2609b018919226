package lkernel.homework.practice;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import lkernel.core.number.Dice;
import lkernel.homework.written.Comparer;
import lkernel.language.Host;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.platform.Platform;

/** Draws questions of one kind and level from the patterns in practice.txt. */
public final class Practice {
  public static final List<String> KINDS =
      List.of(
          "value", "step", "free", "address", "subst", "type", "unify", "infer", "diagram", "tail",
          "cps");
  public static final List<String> LEVELS = List.of("easy", "medium", "hard");

  private static final Pattern VALUE = Pattern.compile("⟦(.*?)⟧");

  private final String kind;
  private final String level;
  private final long seed;
  private final Host host;

  public Practice(String kind, String level, long seed, Host host) {
    host.require(SubstitutionLanguage.class, "%practice");
    this.kind = kind;
    this.level = level;
    this.seed = seed;
    this.host = host;
  }

  /** The line that poses it again, without its %. */
  public String heading() {
    return "practice " + kind + " " + level + " " + seed;
  }

  /** One text from each pattern, in the order in which they are to be tried. */
  public List<String> drafts() {
    Dice dice = new Dice(seed * 31 + (kind + level).hashCode());
    String section =
        (Comparer.valuesAreTerms(host) && !kind.equals("unify") ? "lambda " : "")
            + kind
            + " "
            + level;
    return dice.shuffled(patterns(section)).stream()
        .map(pattern -> new Filler(dice).fill(pattern))
        .toList();
  }

  private static List<String> patterns(String section) {
    String all = Platform.CURRENT.resource("practice.txt") + "\n== ";
    int heading = all.indexOf("\n== " + section + "\n");
    if (heading < 0) {
      return List.of();
    }
    int start = all.indexOf('\n', heading + 1);
    return List.of(all.substring(start, all.indexOf("\n== ", start)).strip().split("\n\n", -1));
  }

  /**
   * Puts in the values that the cases of a conversion expect. {@code evaluate} takes definitions,
   * and then an expression.
   */
  public static String completed(String draft, UnaryOperator<String> evaluate) {
    String definitions = draft.replaceFirst("(?s)%test.*", "").replace("%cps", "");
    return Filler.replace(draft, VALUE, found -> evaluate.apply(definitions + found.group(1)));
  }
}
