package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** The sorts of a language, and what each may be. */
public final class Grammar {
  static final String NUMBER = "number";
  static final String SYMBOL = "symbol";
  static final String ANY = "any";
  static final Set<String> BUILT_IN = Set.of(NUMBER, SYMBOL, ANY);
  private static final Pattern DECORATION = Pattern.compile("_?[0-9₀-₉]*'*$");

  private final Map<String, List<Piece>> written;
  private final List<Piece> writtenValues;
  private final Set<String> words = new TreeSet<>();
  private final Map<String, List<Shape>> productions = new HashMap<>();
  private final List<Shape> values;

  Grammar(Map<String, List<Piece>> written, List<Piece> writtenValues) {
    this.written = written;
    this.writtenValues = writtenValues;
    Map<String, List<Shape>> direct = new HashMap<>();
    written.forEach((sort, pieces) -> direct.put(sort, pieces.stream().map(this::shape).toList()));
    written
        .keySet()
        .forEach(sort -> productions.put(sort, flattened(sort, direct, new HashSet<>())));
    this.values = writtenValues.stream().map(this::shape).toList();
  }

  private Shape shape(Piece piece) {
    return Shape.of(
        piece,
        symbol -> {
          String sort = sortOf(symbol.word());
          if (sort == null) {
            words.add(symbol.word());
          }
          return sort == null ? new Shape.Literal(symbol.value()) : new Shape.Meta(sort, 0, true);
        });
  }

  /**
   * With the productions of another sort in the place of its bare name, so that two sorts may
   * include each other.
   */
  private static List<Shape> flattened(
      String sort, Map<String, List<Shape>> direct, Set<String> met) {
    List<Shape> shapes = new ArrayList<>();
    for (Shape shape : met.add(sort) ? requireNonNull(direct.get(sort)) : List.<Shape>of()) {
      shapes.addAll(
          shape instanceof Shape.Meta meta && direct.containsKey(meta.sort())
              ? flattened(meta.sort(), direct, met)
              : List.of(shape));
    }
    return shapes;
  }

  /** The sort of a metavariable; null for any other name. */
  public @Nullable String sortOf(String name) {
    return Stream.of(name, name.replaceFirst("'+$", ""), DECORATION.matcher(name).replaceFirst(""))
        .filter(sort -> written.containsKey(sort) || BUILT_IN.contains(sort))
        .findFirst()
        .orElse(null);
  }

  /** The productions as they were written. */
  public Map<String, List<Piece>> written() {
    return Collections.unmodifiableMap(written);
  }

  public List<Piece> writtenValues() {
    return writtenValues;
  }

  /** The symbols that stand for themselves in some production. */
  public Set<String> words() {
    return Collections.unmodifiableSet(words);
  }

  List<Shape> productions(String sort) {
    return productions.getOrDefault(sort, List.of());
  }

  List<Shape> values() {
    return values;
  }

  boolean isAtomOf(String builtIn, Value value) {
    return builtIn.equals(ANY)
        || (builtIn.equals(NUMBER)
            ? value instanceof Num
            : value instanceof Value.Symbol symbol && !words.contains(symbol.name()));
  }

  /**
   * Whether a list with this first item is meant as a form of the grammar. Any other may be a
   * configuration, such as (state program).
   */
  boolean startsForm(Value first) {
    return first instanceof Value.Symbol symbol
        && (!words.contains(symbol.name())
            || productions.values().stream()
                .flatMap(List::stream)
                .anyMatch(shape -> isHeadedBy(new Shape.Literal(first), shape)));
  }

  private boolean isHeadedBy(Shape word, Shape production) {
    if (!(production instanceof Shape.Cons form) || isOpenList(form)) {
      return false;
    }
    List<Shape> heads =
        form.first() instanceof Shape.Meta meta ? productions(meta.sort()) : List.of(form.first());
    return heads.contains(word) && heads.stream().allMatch(Shape.Literal.class::isInstance);
  }

  private static boolean isOpenList(Shape.Cons form) {
    return form.first() instanceof Shape.Meta && form.rest() instanceof Shape.Meta;
  }

  /**
   * Whether some term could match the pattern and be of a sort, or be a configuration of such
   * terms.
   */
  boolean allows(Shape pattern) {
    if (pattern instanceof Shape.Meta
        || written.keySet().stream()
            .anyMatch(sort -> overlap(pattern, new Shape.Meta(sort, 0, true), new HashSet<>()))) {
      return true;
    }
    if (!(pattern instanceof Shape.Cons list)
        || (list.first() instanceof Shape.Literal head && startsForm(head.value()))) {
      return false;
    }
    Shape rest = pattern;
    while (rest instanceof Shape.Cons cons && allows(cons.first())) {
      rest = cons.rest();
    }
    return rest.equals(new Shape.Literal(Value.Constant.EMPTY));
  }

  private boolean overlap(Shape a, Shape b, Set<List<Shape>> tried) {
    if (b instanceof Shape.Meta && !(a instanceof Shape.Meta)) {
      return overlap(b, a, tried);
    }
    if (a instanceof Shape.Meta meta) {
      return sortOverlaps(meta.sort(), b, tried);
    }
    return (a instanceof Shape.Cons x && b instanceof Shape.Cons y)
        ? overlap(x.first(), y.first(), tried) && overlap(x.rest(), y.rest(), tried)
        : a.equals(b);
  }

  private boolean sortOverlaps(String sort, Shape other, Set<List<Shape>> tried) {
    if (sort.equals(ANY)
        || (other instanceof Shape.Meta meta
            && (meta.sort().equals(sort) || meta.sort().equals(ANY)))) {
      return true;
    }
    if (BUILT_IN.contains(sort)) {
      return other instanceof Shape.Literal literal
          ? isAtomOf(sort, literal.value())
          : other instanceof Shape.Meta meta
              && !BUILT_IN.contains(meta.sort())
              && sortOverlaps(meta.sort(), new Shape.Meta(sort, 0, true), tried);
    }
    // A pair that is met again while it is being tried adds nothing.
    List<Shape> pair = List.of(new Shape.Meta(sort, 0, true), other);
    if (!tried.add(pair)) {
      return false;
    }
    boolean found =
        productions(sort).stream().anyMatch(production -> overlap(production, other, tried));
    if (found) {
      tried.remove(pair);
    }
    return found;
  }
}
