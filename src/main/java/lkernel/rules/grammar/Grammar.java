package lkernel.rules.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.SheetSyntax;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/** The sorts of a language, and what each may be. */
public final class Grammar {
  private final Sheet sheet;
  private final Set<String> words;
  private final SheetSyntax syntax;
  private final Map<String, List<Shape>> productions = new HashMap<>();
  private final List<Shape> values;
  private final List<BindingForm> bindingForms;

  public Grammar(Sheet sheet) {
    this.sheet = sheet;
    this.words = sheet.words();
    this.syntax = sheet.syntax().keeping(words);
    Map<String, List<Shape>> direct = new HashMap<>();
    sheet
        .productions()
        .forEach(
            (sort, pieces) ->
                direct.put(sort, pieces.stream().map(piece -> production(sort, piece)).toList()));
    sheet
        .productions()
        .keySet()
        .forEach(sort -> productions.put(sort, flattened(sort, direct, new HashSet<>())));
    this.values = sheet.values().stream().map(this::shape).toList();
    this.bindingForms = BindingForm.allOf(sheet);
  }

  /** How its terms are read. */
  public SheetSyntax syntax() {
    return syntax;
  }

  private Shape shape(Piece piece) {
    return new Patterns(sheet).of(piece, Patterns.Use.DECLARED);
  }

  private Shape production(String sort, Piece piece) {
    Shape shape = shape(piece);
    if (sheet.contexts().contains(sort) && holes(shape) != 1) {
      throw piece
          .error("A context has exactly one hole, but {} does not.", piece.span().text())
          .hint("Each alternative is □, or has one context in it, with no dots after that.");
    }
    return shape;
  }

  /** How many holes a production has; more than one if a hole is repeated. */
  int holes(Shape shape) {
    if (shape instanceof Shape.Cons cons) {
      return holes(cons.first()) + holes(cons.rest());
    }
    if (shape instanceof Shape.Repeat repeat) {
      return 2 * holes(repeat.item()) + holes(repeat.rest());
    }
    boolean isHole =
        shape instanceof Shape.Meta meta
            ? sheet.contexts().contains(meta.sort())
            : shape instanceof Shape.Literal literal && literal.value() == Tag.HOLE;
    return isHole ? 1 : 0;
  }

  public Sheet sheet() {
    return sheet;
  }

  List<BindingForm> bindingForms() {
    return bindingForms;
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
    return sheet.sortOf(name);
  }

  /** The symbols that stand for themselves in some production. */
  public Set<String> words() {
    return Collections.unmodifiableSet(words);
  }

  public List<Shape> productions(String sort) {
    return productions.getOrDefault(sort, List.of());
  }

  public List<Shape> values() {
    return values;
  }

  boolean isAtomOf(String builtIn, Value value) {
    return builtIn.equals(Sheet.ANY)
        || (builtIn.equals(Sheet.NUMBER)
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
  public boolean allows(Shape pattern) {
    if (pattern instanceof Shape.Plug plug) {
      return allows(plug.inner());
    }
    if (pattern instanceof Shape.Meta
        || pattern instanceof Shape.Computed
        || mayBeOfSort(pattern)) {
      return true;
    }
    if (!(pattern instanceof Shape.Cons list)
        || (list.first() instanceof Shape.Literal head && startsForm(head.value()))) {
      return false;
    }
    Shape rest = list.first().equals(new Shape.Literal(Tag.TUPLE)) ? list.rest() : list;
    while (rest instanceof Shape.Cons cons && allows(cons.first())) {
      rest = cons.rest();
    }
    return rest.equals(Shape.Literal.END) || rest instanceof Shape.Repeat;
  }

  public boolean mayBeOfSort(Shape pattern) {
    return sheet.productions().keySet().stream().anyMatch(sort -> mayBeOf(sort, pattern));
  }

  public boolean mayBeOf(String sort, Shape pattern) {
    return overlap(pattern, new Shape.Meta(sort), new HashSet<>());
  }

  private boolean overlap(Shape a, Shape b, Set<List<Shape>> tried) {
    if (Stream.of(a, b)
        .anyMatch(shape -> shape instanceof Shape.Plug || shape instanceof Shape.Computed)) {
      return true;
    }
    if (b instanceof Shape.Meta && !(a instanceof Shape.Meta)) {
      return overlap(b, a, tried);
    }
    if (a instanceof Shape.Meta meta) {
      return sortOverlaps(meta.sort(), b, tried);
    }
    if (a instanceof Shape.Repeat repeat) {
      return repeatOverlaps(repeat, b, tried);
    }
    if (b instanceof Shape.Repeat repeat) {
      return repeatOverlaps(repeat, a, tried);
    }
    return (a instanceof Shape.Cons x && b instanceof Shape.Cons y)
        ? overlap(x.first(), y.first(), tried) && overlap(x.rest(), y.rest(), tried)
        : a.equals(b);
  }

  private boolean repeatOverlaps(Shape.Repeat repeat, Shape other, Set<List<Shape>> tried) {
    return other instanceof Shape.Repeat
        || overlap(repeat.rest(), other, tried)
        || (other instanceof Shape.Cons cons
            && overlap(repeat.item(), cons.first(), tried)
            && overlap(repeat, cons.rest(), tried));
  }

  private boolean sortOverlaps(String sort, Shape other, Set<List<Shape>> tried) {
    if (sort.equals(Sheet.ANY)
        || (other instanceof Shape.Meta meta
            && (meta.sort().equals(sort) || meta.sort().equals(Sheet.ANY)))) {
      return true;
    }
    if (Sheet.BUILT_IN.contains(sort)) {
      return other instanceof Shape.Literal literal
          ? isAtomOf(sort, literal.value())
          : other instanceof Shape.Meta meta
              && !Sheet.BUILT_IN.contains(meta.sort())
              && sortOverlaps(meta.sort(), new Shape.Meta(sort), tried);
    }
    // A pair that is met again while it is being tried adds nothing.
    List<Shape> pair = List.of(new Shape.Meta(sort), other);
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
