package lkernel.syntax.scheme.macro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.print.SchemePrinter;
import org.jspecify.annotations.Nullable;

/** A macro that is given by patterns and templates. */
public final class SyntaxRules implements Function<Use, Datum> {
  /**
   * What a pattern variable has matched: a datum, or under an ellipsis, one match for each
   * repetition.
   */
  private record Match(@Nullable Datum datum, List<Match> repeated, int depth) {}

  private final Set<@Nullable String> literals = new HashSet<>();
  private final List<Datum.Group> rules = new ArrayList<>();

  public SyntaxRules(Datum spec) {
    if (!(spec instanceof Datum.Group form) || !"syntax-rules".equals(form.head())) {
      throw spec.error(
          "This is not supported: a macro is given by syntax-rules, since this kernel has no syntax-case.");
    }
    if (form.items().size() < 2 || !(form.items().get(1) instanceof Datum.Group words)) {
      throw form.error("syntax-rules needs a list of literal words, and then its rules.")
          .hint("Write (syntax-rules () ((_ a b) template) …).");
    }
    words.items().forEach(word -> literals.add(word.name()));
    for (Datum item : form.from(2)) {
      if (!(item instanceof Datum.Group rule)
          || rule.items().size() != 2
          || !(rule.items().get(0) instanceof Datum.Group pattern)
          || pattern.items().isEmpty()) {
        throw item.error("A rule is a pattern in parentheses, and one template.");
      }
      Map<Object, Integer> depths = new HashMap<>();
      declare(operands(pattern), 0, depths);
      check(rule.items().get(1), 0, depths, true);
      rules.add(rule);
    }
  }

  private static Datum operands(Datum.Group form) {
    return Datum.dotted(form.from(1), form.tail(), form.span());
  }

  private boolean isEllipsis(List<Datum> items, int index) {
    return index < items.size()
        && "...".equals(items.get(index).name())
        && !literals.contains("...");
  }

  private static List<Datum> parts(Datum datum) {
    if (datum instanceof Datum.Group group) {
      return group.tail() == null
          ? group.items()
          : Stream.concat(group.items().stream(), Stream.of(group.tail())).toList();
    }
    return datum instanceof Datum.Items vector ? vector.items() : List.of();
  }

  private boolean isVariable(Datum pattern) {
    return pattern.name() != null
        && !literals.contains(pattern.name())
        && !pattern.name().equals("_")
        && !pattern.name().equals("...");
  }

  /** Notes how many ellipses each pattern variable is under. */
  private void declare(Datum pattern, int depth, Map<Object, Integer> depths) {
    if (isVariable(pattern) && depths.put(pattern.key(), depth) != null) {
      throw pattern.error("{} stands twice in this pattern.", String.valueOf(pattern.name()));
    }
    List<Datum> items = parts(pattern);
    if (isEllipsis(items, 0)
        || IntStream.range(0, items.size()).filter(i -> isEllipsis(items, i)).count() > 1) {
      throw pattern.error("A list in a pattern can have one ellipsis, after what it repeats.");
    }
    for (int i = 0; i < items.size(); i++) {
      declare(items.get(i), depth + (isEllipsis(items, i + 1) ? 1 : 0), depths);
    }
  }

  /** Gives the greatest depth of the pattern variables in a template. */
  private int check(Datum template, int depth, Map<Object, Integer> depths, boolean repeats) {
    int deepest = template.name() == null ? 0 : depths.getOrDefault(template.key(), 0);
    if (deepest > depth) {
      throw template.error(
          "{} is repeated in the pattern, so it needs an ellipsis here too.",
          String.valueOf(template.name()));
    }
    List<Datum> items = parts(template);
    boolean repeatsInside = repeats && !isEllipsis(items, 0);
    for (int i = 0; i < items.size(); i++) {
      int count = repeatsInside ? ellipsesAfter(items, i) : 0;
      int inner = check(items.get(i), depth + count, depths, repeatsInside);
      if (inner < count) {
        throw items.get(i).error("Nothing before this ellipsis is repeated in the pattern.");
      }
      deepest = Math.max(deepest, inner);
      i += count;
    }
    return deepest;
  }

  private int ellipsesAfter(List<Datum> items, int index) {
    int count = 0;
    while (isEllipsis(items, index + count + 1)) {
      count++;
    }
    return count;
  }

  @Override
  public Datum apply(Use use) {
    for (Datum.Group rule : rules) {
      Map<Object, Match> matches = new HashMap<>();
      if (matches(operands((Datum.Group) rule.items().get(0)), operands(use.form()), matches)) {
        return new Filling(use, true).fill(rule.items().get(1), matches);
      }
    }
    if (use.macro().namespace() == null) {
      throw use.malformed(use.form());
    }
    throw use.form()
        .error("No rule of {} fits this.", use.macro().name())
        .hint(
            "Its patterns: "
                + rules.stream()
                    .map(
                        rule ->
                            new SchemePrinter(Budget.unlimited())
                                .written(rule.items().get(0).quoted()))
                    .collect(Collectors.joining(", ")));
  }

  private boolean matches(Datum pattern, Datum datum, Map<Object, Match> matches) {
    if (pattern instanceof Datum.Group group) {
      Datum whole =
          datum instanceof Datum.Group given
              ? Datum.dotted(given.items(), given.tail(), given.span())
              : datum;
      return whole instanceof Datum.Group given && matchesList(group, given, matches);
    }
    if (pattern instanceof Datum.Items vector) {
      return datum instanceof Datum.Items given
          && matchesList(
              new Datum.Group(vector.items(), null, vector.span()),
              new Datum.Group(given.items(), null, given.span()),
              matches);
    }
    if (isVariable(pattern)) {
      matches.put(pattern.key(), new Match(datum, List.of(), 0));
      return true;
    }
    return ("_".equals(pattern.name()) && !literals.contains("_"))
        || (parts(datum).isEmpty() && pattern.quoted().equals(datum.quoted()));
  }

  private boolean matchesList(Datum.Group pattern, Datum.Group given, Map<Object, Match> matches) {
    List<Datum> wanted = pattern.items();
    boolean repeats = IntStream.range(0, wanted.size()).anyMatch(i -> isEllipsis(wanted, i));
    int spare = given.items().size() - wanted.size() + (repeats ? 2 : 0);
    if (spare < 0
        || (pattern.tail() == null && (given.tail() != null || (spare > 0 && !repeats)))) {
      return false;
    }
    int next = 0;
    for (int i = 0; i < wanted.size(); i++) {
      boolean isRepeated = isEllipsis(wanted, i + 1);
      List<Datum> taken = given.items().subList(next, next + (isRepeated ? spare : 1));
      if (isRepeated
          ? !matchesEach(wanted.get(i), taken, matches)
          : !matches(wanted.get(i), taken.get(0), matches)) {
        return false;
      }
      next += taken.size();
      i += isRepeated ? 1 : 0;
    }
    return pattern.tail() == null
        || matches(
            pattern.tail(), Datum.dotted(given.from(next), given.tail(), given.span()), matches);
  }

  private boolean matchesEach(Datum pattern, List<Datum> data, Map<Object, Match> matches) {
    Map<Object, Integer> variables = new HashMap<>();
    declare(pattern, 0, variables);
    variables.forEach(
        (key, depth) -> matches.put(key, new Match(null, new ArrayList<>(), depth + 1)));
    for (Datum datum : data) {
      Map<Object, Match> one = new HashMap<>();
      if (!matches(pattern, datum, one)) {
        return false;
      }
      one.forEach((key, match) -> requireNonNull(matches.get(key)).repeated().add(match));
    }
    return true;
  }

  /**
   * Puts what the pattern variables have matched in a template. After {@code (...} an ellipsis is
   * just a name.
   */
  private final class Filling {
    private final Use use;
    private final boolean repeats;

    Filling(Use use, boolean repeats) {
      this.use = use;
      this.repeats = repeats;
    }

    Datum fill(Datum template, Map<Object, Match> matches) {
      use.work().spend(1, use.form());
      if (template instanceof Datum.Items vector) {
        return new Datum.Items(fillAll(vector.items(), matches), use.span());
      }
      if (!(template instanceof Datum.Group group)) {
        Match match = template.name() == null ? null : matches.get(template.key());
        return match == null ? use.introduced(template) : requireNonNull(match.datum());
      }
      if (repeats && group.items().size() == 2 && isEllipsis(group.items(), 0)) {
        return new Filling(use, false).fill(group.items().get(1), matches);
      }
      return Datum.dotted(
          fillAll(group.items(), matches),
          group.tail() == null ? null : fill(group.tail(), matches),
          use.span());
    }

    private List<Datum> fillAll(List<Datum> templates, Map<Object, Match> matches) {
      List<Datum> items = new ArrayList<>();
      for (int i = 0; i < templates.size(); i++) {
        int count = repeats ? ellipsesAfter(templates, i) : 0;
        repeat(templates.get(i), count, matches, items);
        i += count;
      }
      return items;
    }

    private void repeat(
        Datum template, int ellipses, Map<Object, Match> matches, List<Datum> items) {
      if (ellipses == 0) {
        items.add(fill(template, matches));
        return;
      }
      Map<Object, List<Match>> drivers = new HashMap<>();
      findDrivers(template, ellipses - 1, matches, drivers);
      List<Integer> counts = drivers.values().stream().map(List::size).distinct().toList();
      if (counts.size() > 1) {
        throw use.form()
            .error("The parts that {} repeats together differ in number.", use.macro().name());
      }
      for (int i = 0; !counts.isEmpty() && i < counts.get(0); i++) {
        Map<Object, Match> one = new HashMap<>(matches);
        int index = i;
        drivers.forEach((key, each) -> one.put(key, each.get(index)));
        repeat(template, ellipses - 1, one, items);
      }
    }

    /**
     * A variable is repeated by the innermost ellipses around it, so an outer one steps it only if
     * it is deeper than those.
     */
    private void findDrivers(
        Datum template, int inner, Map<Object, Match> matches, Map<Object, List<Match>> drivers) {
      Match match = template.name() == null ? null : matches.get(template.key());
      if (match != null && match.depth() > inner) {
        drivers.put(template.key(), match.repeated());
      }
      List<Datum> items = parts(template);
      for (int i = 0; i < items.size(); i++) {
        findDrivers(items.get(i), inner + ellipsesAfter(items, i), matches, drivers);
      }
    }
  }
}
