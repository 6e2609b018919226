package lkernel.rules.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.number.SplitMix;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.grammar.Grammar;
import lkernel.rules.sheet.Maps;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/** What the search for counterexamples needs to know of any term. */
final class Terms {
  private static final List<Value> NUMBERS =
      List.of(Num.Int.of(0), Num.Int.of(1), Num.Int.of(2), Num.Int.of(-1));

  private Terms() {}

  /**
   * The terms that stand for all those of a built-in sort, the plainest first. There are few, so
   * that they often meet.
   */
  static List<Value> atoms(String sort, Grammar grammar) {
    List<Value> symbols =
        Stream.concat(
                Stream.of("x", "y", "z"),
                Stream.iterate(1, i -> i + 1).limit(grammar.words().size()).map(i -> "x" + i))
            .filter(name -> !grammar.words().contains(name))
            .limit(3)
            .<Value>map(Value.Symbol::new)
            .toList();
    return switch (sort) {
      case Sheet.NUMBER -> NUMBERS;
      case Sheet.SYMBOL -> symbols;
      default -> List.of(NUMBERS.get(0), symbols.get(0), Value.Constant.EMPTY);
    };
  }

  /** A pair, which is put in order if it is a map. */
  static Value cons(Value first, Value rest, Budget budget) {
    return first == Tag.MAP
        ? Maps.with(Maps.EMPTY, Pair.items(rest), budget)
        : new Pair(first, rest);
  }

  /** How many atoms and items it has. */
  static int size(Value term) {
    return term instanceof Pair pair ? size(pair.car()) + size(pair.cdr()) : 1;
  }

  static long hash(Value term) {
    if (term instanceof Pair pair) {
      return SplitMix.mixed(SplitMix.mixed(hash(pair.car())) + hash(pair.cdr()) + 1);
    }
    return SplitMix.mixed(
        term instanceof Value.Symbol symbol
            ? symbol.name().hashCode() + 1L
            : term.toString().hashCode());
  }

  /** A part of a term, and how to put another in its place. */
  record Place(Value part, UnaryOperator<Value> replace) {}

  /** The term and all the items in it, from the outside in. */
  static List<Place> places(Value term) {
    List<Place> places = new ArrayList<>(List.of(new Place(term, whole -> whole)));
    for (int next = 0; next < places.size(); next++) {
      Place outer = places.get(next);
      int index = 0;
      for (Value rest = outer.part(); rest instanceof Pair pair; rest = pair.cdr()) {
        int at = index++;
        if (!(pair.car() instanceof Tag)) {
          places.add(
              new Place(pair.car(), item -> outer.replace().apply(with(outer.part(), at, item))));
        }
      }
    }
    return places;
  }

  private static Value with(Value list, int index, Value item) {
    Pair pair = (Pair) list;
    return index == 0
        ? new Pair(item, pair.cdr())
        : new Pair(pair.car(), with(pair.cdr(), index - 1, item));
  }

  /** The term with a new part wherever one equals the old. */
  static Value replacingAll(Value term, Value old, Value part) {
    if (hash(term) == hash(old)) {
      return part;
    }
    return term instanceof Pair pair
        ? new Pair(replacingAll(pair.car(), old, part), replacingAll(pair.cdr(), old, part))
        : term;
  }

  /** The term with its maps in order again; null if one of them is no longer a map. */
  static @Nullable Value mended(Value term, Budget budget) {
    if (!(term instanceof Pair pair)) {
      return term;
    }
    Value first = mended(pair.car(), budget);
    Value rest = mended(pair.cdr(), budget);
    if (first == null
        || rest == null
        || (first == Tag.MAP
            && !Pair.items(rest).stream().allMatch(entry -> Pair.items(entry).size() == 2))) {
      return null;
    }
    return first.equals(pair.car()) && rest.equals(pair.cdr()) && first != Tag.MAP
        ? term
        : cons(first, rest, budget);
  }
}
