package lkernel.rules.sheet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.text.Span;
import lkernel.syntax.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * A language as it was written, with what it inherits.
 *
 * @param contexts the sorts that are evaluation contexts
 */
public record Sheet(
    SheetSyntax syntax,
    Map<String, List<Piece>> productions,
    Set<String> contexts,
    List<Piece> values,
    List<Binds> binders,
    List<WrittenRule> rules,
    List<WrittenRule> claims) {
  public static final String NUMBER = "number";
  public static final String SYMBOL = "symbol";
  public static final String ANY = "any";
  public static final Set<String> BUILT_IN = Set.of(NUMBER, SYMBOL, ANY);
  public static final Sheet EMPTY =
      new Sheet(SheetSyntax.NONE, Map.of(), Set.of(), List.of(), List.of(), List.of(), List.of());

  /** Such as {@code binds x in t of (λ x t)}. */
  public record Binds(List<Piece> names, List<Piece> scopes, Piece form, Span span) {}

  public Sheet extendedBy(Cursor text) {
    return new RuleReader(text, this).read();
  }

  /** The sort of a metavariable; null for any other name. */
  public @Nullable String sortOf(String name) {
    return SheetSyntax.sortOf(
        name, sort -> productions.containsKey(sort) || BUILT_IN.contains(sort));
  }

  /** The symbols that stand for themselves in some production. */
  public Set<String> words() {
    return Stream.concat(productions.values().stream().flatMap(List::stream), values.stream())
        .flatMap(Piece::symbols)
        .map(Piece::word)
        .filter(word -> sortOf(word) == null)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
