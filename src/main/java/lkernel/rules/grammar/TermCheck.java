package lkernel.rules.grammar;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lkernel.core.error.Failure;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Says what is wrong with a term that someone has typed.
 *
 * @param configurations the lengths of the lists that the rules take for configurations
 */
public record TermCheck(
    String language, Grammar grammar, Set<Integer> configurations, Matching matching) {
  /** Fails unless the term is of some sort, or is a configuration of such terms. */
  public void require(Piece term) {
    requireWrittenOut(term);
    if (isOfSomeSort(term)) {
      return;
    }
    List<Piece> items = term.items();
    if (Tag.TUPLE.starts(term.value())) {
      items.stream().skip(1).forEach(this::require);
      return;
    }
    if (items.size() < 2
        || term.tail() != null
        || items.get(0).value() instanceof Tag
        || (grammar.startsForm(items.get(0).value())
            && !(configurations.contains(items.size()) && isOfSomeSort(items.get(0))))) {
      throw outside(term, null);
    }
    items.forEach(this::require);
  }

  private boolean isOfSomeSort(Piece term) {
    return grammar.sheet().productions().keySet().stream()
        .anyMatch(sort -> matching.isOf(sort, term.value()));
  }

  private static void requireWrittenOut(Piece term) {
    for (Piece item : term.items()) {
      if (item.isDots()
          || item.value() == Tag.PLUG
          || item.value() == Tag.UPDATE
          || item.value() == Tag.LOOKUP) {
        throw item.error("{} can stand only in a rule. Write the term out.", item.span().text());
      }
      requireWrittenOut(item);
    }
  }

  /** Follows the production that the term was meant for, down to the part that does not fit. */
  private Failure outside(Piece term, @Nullable String wanted) {
    List<Piece> forms =
        grammar.sheet().productions().values().stream()
            .flatMap(List::stream)
            .filter(
                form ->
                    form.tail() == null
                        && IntStream.range(0, Math.min(form.items().size(), term.items().size()))
                            .anyMatch(
                                i ->
                                    fits(form.items().get(i), term.items().get(i))
                                        && (i == 0
                                            || grammar.sortOf(form.items().get(i).word()) == null)))
            .toList();
    for (Piece form : forms) {
      for (int i = 0; form.items().size() == term.items().size() && i < form.items().size(); i++) {
        String sort = grammar.sortOf(form.items().get(i).word());
        if (sort != null && !matching.isOf(sort, term.items().get(i).value())) {
          return outside(term.items().get(i), sort);
        }
      }
    }
    Failure failure =
        term.error(
            wanted == null ? "{} is not a term of {}." : "{} is not of the sort {}.",
            term.span().text(),
            requireNonNullElse(wanted, language));
    if (!forms.isEmpty() && wanted == null) {
      return failure.hint("The form is " + forms.get(0).span().text() + ".");
    }
    if (!term.items().isEmpty() && term.items().get(0).word().equals("define")) {
      return failure.hint("Definitions for side conditions go in a cell with %%lang L3.");
    }
    return failure.hint("%help " + requireNonNullElse(wanted, language) + " shows the grammar.");
  }

  private boolean fits(Piece pattern, Piece term) {
    String sort = grammar.sortOf(pattern.word());
    return sort == null
        ? !pattern.word().isEmpty() && pattern.value().equals(term.value())
        : !term.word().isEmpty()
            && grammar.words().contains(term.word())
            && matching.isOf(sort, term.value());
  }
}
