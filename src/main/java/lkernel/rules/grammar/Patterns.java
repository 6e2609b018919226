package lkernel.rules.grammar;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.platform.Platform;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Makes the shapes of one rule or production, and works out where each metavariable gets its value.
 */
public final class Patterns {
  /** What is done with a term, which decides what a new metavariable in it means. */
  public enum Use {
    /** It gets its value here. */
    MATCHED,
    /** It is a slip. */
    BUILT,
    /** In a claim's premise: it stands for all terms. */
    CHOSEN,
    /** In a production: each occurrence stands alone. */
    DECLARED
  }

  /** A metavariable. {@code depth} is the number of dots over it. */
  public record Variable(String name, String sort, int slot, int depth, boolean isChosen) {}

  /** What stood before some dots, and the metavariables that they go through. */
  public record Repeated<T>(T item, Series series) {}

  private final Sheet sheet;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Series> open = new ArrayList<>();
  private int slots;
  private String hintForUnknown =
      "A metavariable gets its value from the conclusion's terms but the last, from the last term of an earlier premise, or from the left of an =.";

  public Patterns(Sheet sheet) {
    this.sheet = sheet;
  }

  public List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  public int slots() {
    return slots;
  }

  /** Forgets the metavariables that are new in a part. */
  public <T> T locally(Supplier<T> part) {
    int first = slots;
    T result = part.get();
    variables.values().removeIf(variable -> variable.slot() >= first);
    return result;
  }

  /** The metavariable with this name, if it has a value. */
  public @Nullable Variable find(String word) {
    String sort = sheet.sortOf(word);
    return sort == null ? null : variables.get(key(word, sort));
  }

  /** e1, e_1 and e₁ are one metavariable. */
  private static String key(String word, String sort) {
    return sort
        + " "
        + Platform.CURRENT.normalised(word.substring(sort.length()), "NFKC").replace("_", "");
  }

  public Shape of(Piece piece, Use use) {
    List<Piece> items = piece.items();
    if (items.isEmpty()) {
      String sort = sheet.sortOf(piece.word());
      return sort == null ? new Shape.Literal(piece.value()) : meta(piece, sort, use);
    }
    if (items.get(0).value() instanceof Tag tag && tag != Tag.TUPLE && tag != Tag.HOLE) {
      return tagged(tag, piece, use);
    }
    return list(items, piece.tail(), use);
  }

  /** A side condition gets a sequence as a list, unless it is repeated itself. */
  public Shape argument(Piece name, Use use) {
    Variable variable = find(name.word());
    return variable != null && variable.depth() > open.size()
        ? new Shape.Meta(variable.sort(), variable.slot(), false)
        : of(name, use);
  }

  private Shape list(List<Piece> items, @Nullable Piece tail, Use use) {
    List<UnaryOperator<Shape>> fronts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Piece item = items.get(i);
      if (item.isDots()
          && (i == 0 || items.get(i - 1).isDots() || items.get(i - 1).value() instanceof Tag)) {
        throw item.error("Dots come after the item that they repeat, as in (tuple e ...).");
      }
      if (i + 1 < items.size() && items.get(i + 1).isDots()) {
        boolean isBuilt = use == Use.BUILT || use == Use.CHOSEN;
        Repeated<Shape> repeated = repeated(item.span(), isBuilt, () -> of(item, use));
        fronts.add(rest -> new Shape.Repeat(repeated.item(), repeated.series(), rest));
      } else if (!item.isDots()) {
        Shape first = of(item, use);
        fronts.add(rest -> new Shape.Cons(first, rest));
      }
    }
    Shape shape = tail == null ? Shape.Literal.END : of(tail, use);
    for (int i = fronts.size() - 1; i >= 0; i--) {
      shape = fronts.get(i).apply(shape);
    }
    return shape;
  }

  /** {@code needsLength} if no term is there to say how many rounds there are. */
  public <T> Repeated<T> repeated(Span place, boolean needsLength, Supplier<T> item) {
    Series series = new Series(new ArrayList<>(), new ArrayList<>());
    open.add(series);
    T made = item.get();
    open.remove(open.size() - 1);
    if (needsLength && series.known().isEmpty()) {
      throw Failure.syntax(
              "Nothing here is a sequence, so the dots after it have nothing to go through.")
          .at(place);
    }
    return new Repeated<>(made, series);
  }

  private Shape tagged(Tag tag, Piece piece, Use use) {
    List<Piece> parts = piece.items().subList(1, piece.items().size());
    Use built = use == Use.MATCHED ? Use.BUILT : use;
    if (tag == Tag.MAP) {
      return map(piece, parts, built);
    }
    if (use == Use.DECLARED) {
      throw piece.error("{} can stand only in a rule.", piece.span().text());
    }
    Piece target = parts.get(0);
    if (tag == Tag.PLUG) {
      if (!sheet.contexts().contains(requireNonNullElse(sheet.sortOf(target.word()), ""))) {
        throw target
            .error("{} is no context, so it has no hole.", target.span().text())
            .hint("Declare one as in: context E ::= □ | (E t)");
      }
      Shape inner = of(parts.get(1), use);
      return new Shape.Plug((Shape.Meta) of(target, use), inner);
    }
    return new Shape.Computed(
        tag == Tag.LOOKUP ? Shape.Operation.LOOKUP : update(target),
        of(target, built),
        of(parts.get(1), built));
  }

  private Shape.Operation update(Piece target) {
    if (Tag.UPDATE.starts(target.value())) {
      return update(target.items().get(1));
    }
    if (sheet.syntax().isMap(target.word())) {
      return Shape.Operation.EXTEND;
    }
    if (sheet.binders().isEmpty()) {
      throw target
          .error("{} is no map, and substitution needs to know the binders.", target.span().text())
          .hint("Declare them as in: binds x in t of (λ x t)");
    }
    return Shape.Operation.SUBSTITUTE;
  }

  private Shape map(Piece map, List<Piece> entries, Use use) {
    if (entries.isEmpty()) {
      return new Shape.Cons(new Shape.Literal(Tag.MAP), Shape.Literal.END);
    }
    if (use != Use.DECLARED) {
      return new Shape.Computed(
          Shape.Operation.EXTEND, map(map, List.of(), use), list(entries, null, use));
    }
    if (entries.stream().filter(entry -> !entry.isDots()).count() > 1) {
      throw map.error(
          "A sort of maps has one entry, for the sorts of its keys and values: {x ↦ n}.");
    }
    Repeated<Shape> entry = repeated(map.span(), false, () -> of(entries.get(0), use));
    return new Shape.Cons(
        new Shape.Literal(Tag.MAP),
        new Shape.Repeat(entry.item(), entry.series(), Shape.Literal.END));
  }

  /** Sets the hint for a metavariable that has no value where it is used. */
  public void explainUnknown(String hint) {
    hintForUnknown = hint;
  }

  private Shape meta(Piece piece, String sort, Use use) {
    String key = use == Use.DECLARED ? String.valueOf(slots) : key(piece.word(), sort);
    Variable known = variables.get(key);
    if (known == null && use == Use.BUILT) {
      throw piece
          .error("{} is used before anything gives it a value.", piece.word())
          .hint(hintForUnknown);
    }
    Variable variable =
        known != null
            ? known
            : new Variable(piece.word(), sort, slots++, open.size(), use == Use.CHOSEN);
    variables.put(key, variable);
    if (variable.depth() > open.size()) {
      throw piece.error("{} is a sequence, so it needs dots after it here too.", piece.word());
    }
    boolean binds = known == null && use != Use.CHOSEN;
    for (Series series : open.subList(open.size() - variable.depth(), open.size())) {
      if (!series.found().contains(variable.slot()) && !series.known().contains(variable.slot())) {
        (binds ? series.found() : series.known()).add(variable.slot());
      }
    }
    return new Shape.Meta(sort, variable.slot(), binds);
  }
}
