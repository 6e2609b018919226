package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.text.Spelling;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import lkernel.platform.Platform;
import lkernel.syntax.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Checks written rules against the grammar and one another, and works out where each metavariable
 * gets its value.
 */
final class RuleCompiler {
  /**
   * L3 would take a prime for a quote, so a side condition is read with this letter in its place.
   */
  private static final String PRIME = "ʹ";

  private final Grammar grammar;
  private final Function<Cursor, Exp> expressions;
  private final Consumer<String> warn;
  private final Budget budget;
  private final Set<Judgment> concluded = new LinkedHashSet<>();
  private final Map<String, Integer> slots = new HashMap<>();
  private final Map<Source, Source> unprimed = new HashMap<>();

  RuleCompiler(
      Grammar grammar, Function<Cursor, Exp> expressions, Consumer<String> warn, Budget budget) {
    this.grammar = grammar;
    this.expressions = expressions;
    this.warn = warn;
    this.budget = budget;
  }

  List<InferenceRule> compile(List<WrittenRule> rules) {
    Map<String, Span> names = new HashMap<>();
    for (WrittenRule rule : rules) {
      Span earlier = names.put(rule.name(), rule.bar());
      if (earlier != null) {
        throw Failure.syntax(
                "There is a rule {} already, in {}, line {}.",
                rule.name(),
                earlier.source().name(),
                earlier.line())
            .at(rule.bar());
      }
      concluded.add(judgment(rule.conclusion()));
    }
    return rules.stream().map(this::compile).toList();
  }

  private Judgment judgment(WrittenRule.Line line) {
    Judgment judgment = Judgment.of(line.pieces());
    if (judgment == null
        || judgment.signs().stream().anyMatch(sign -> grammar.sortOf(sign) != null)) {
      throw Failure.syntax(
              "A judgment is terms with signs between them, and a space on each side of a sign.")
          .at(line.span())
          .hint("Write e --> e', or G |- e : t. Three spaces set two premises apart.");
    }
    List<String> early = judgment.signs().subList(0, judgment.signs().size() - 1);
    if (early.contains("-->") || early.contains("⇓")) {
      throw Failure.syntax("One term follows the arrow, but here more does.")
          .at(line.span())
          .hint(
              "Compute a result in a side condition above the bar, as in n = (+ n1 n2). Three spaces set two premises apart.");
    }
    return judgment;
  }

  private InferenceRule compile(WrittenRule rule) {
    slots.clear();
    List<Piece> terms = Judgment.terms(rule.conclusion().pieces());
    List<Shape> inputs =
        terms.subList(0, terms.size() - 1).stream().map(piece -> term(piece, true)).toList();
    List<InferenceRule.Premise> premises = rule.premises().stream().map(this::premise).toList();
    Shape output = term(terms.get(terms.size() - 1), false);
    return new InferenceRule(
        rule.name(),
        judgment(rule.conclusion()),
        inputs,
        output,
        premises,
        slots.size(),
        Stream.concat(rule.premises().stream(), Stream.of(rule.conclusion()))
            .map(WrittenRule.Line::span)
            .toList());
  }

  private InferenceRule.Premise premise(WrittenRule.Line line) {
    List<Piece> pieces = line.pieces();
    if (line.expression() != null) {
      return condition(line.expression(), pieces.isEmpty() ? null : pieces.get(0));
    }
    if (pieces.size() == 4
        && pieces.get(1).word().equals("is")
        && pieces.get(2).word().matches("an?")) {
      String sort = pieces.get(3).word();
      if (!sort.equals(grammar.sortOf(sort))) {
        throw pieces.get(3).error("There is no sort {}.", sort);
      }
      return new InferenceRule.OfSort(term(pieces.get(0), false), sort);
    }
    Judgment judgment = judgment(line);
    if (!concluded.contains(judgment)) {
      throw Failure.syntax("No rule concludes a judgment {}.", judgment.text())
          .at(line.span())
          .hint(
              "The rules conclude "
                  + Words.series(concluded.stream().map(Judgment::text).toList(), "and")
                  + ". A test in L3 is written if (< n1 n2).");
    }
    List<Piece> terms = Judgment.terms(pieces);
    return new InferenceRule.Derivable(
        judgment,
        terms.subList(0, terms.size() - 1).stream().map(piece -> term(piece, false)).toList(),
        term(terms.get(terms.size() - 1), true));
  }

  private InferenceRule.Premise condition(Span place, @Nullable Piece pattern) {
    Source source =
        unprimed.computeIfAbsent(
            place.source(),
            original -> new Source(original.name(), withoutPrimes(original.text())));
    Exp exp = expressions.apply(new Cursor(source, budget).part(place.start(), place.end()));
    List<String> parameters =
        exp.names().list().stream()
            .filter(name -> grammar.sortOf(name.replace(PRIME, "'")) != null)
            .toList();
    List<Shape> arguments =
        parameters.stream()
            .map(
                name ->
                    symbol(
                        new Piece(
                            new Value.Symbol(name.replace(PRIME, "'")), List.of(), null, place),
                        false))
            .toList();
    if (pattern != null && !pattern.word().isEmpty() && strangers(pattern).findAny().isPresent()) {
      throw pattern
          .error("{} is no metavariable, so it cannot get a value.", pattern.word())
          .hint("A metavariable is named after its sort, as n1 is after n ::= number.");
    }
    Stream.ofNullable(pattern).forEach(this::warnOfStrangers);
    return new InferenceRule.Condition(
        new Exp.Lambda(parameters, List.of(exp)),
        arguments,
        pattern == null ? null : Shape.of(pattern, piece -> symbol(piece, true)));
  }

  private static String withoutPrimes(String text) {
    return Pattern.compile("(?<=[^\\s(\\[\"'‘’′])['’′]++")
        .matcher(text)
        .replaceAll(primes -> PRIME.repeat(primes.group().length()));
  }

  /**
   * A term that is matched gives its new metavariables their values. One that is built must have
   * them all.
   */
  private Shape term(Piece piece, boolean isMatched) {
    Shape shape = Shape.of(piece, symbol -> symbol(symbol, isMatched));
    if (!grammar.allows(shape)) {
      Failure failure = piece.error("No production allows {}.", piece.span().text());
      throw strangers(piece)
          .findFirst()
          .map(
              word ->
                  failure.hint(
                      word
                          + " is neither a metavariable nor a word of the grammar."
                          + suggestion(word)))
          .orElse(failure.hint("Look at the number and the sorts of its parts."));
    }
    warnOfStrangers(piece);
    return shape;
  }

  private void warnOfStrangers(Piece piece) {
    strangers(piece)
        .forEach(
            word ->
                warn.accept(
                    word
                        + ", in line "
                        + piece.span().line()
                        + ", is neither a metavariable nor a word of the grammar, so it stands for that very symbol."));
  }

  private String suggestion(String word) {
    String nearest = Spelling.nearest(word, grammar.words());
    return nearest == null ? "" : " Did you mean " + nearest + "?";
  }

  private Stream<String> strangers(Piece piece) {
    String word = piece.word();
    if (word.isEmpty()) {
      return Stream.concat(piece.items().stream(), Stream.ofNullable(piece.tail()))
          .flatMap(this::strangers);
    }
    return Stream.of(word)
        .filter(each -> grammar.sortOf(each) == null && !grammar.words().contains(each));
  }

  private Shape symbol(Piece piece, boolean isMatched) {
    String sort = grammar.sortOf(piece.word());
    if (sort == null) {
      return new Shape.Literal(piece.value());
    }
    // e1, e_1 and e₁ are one metavariable.
    String name =
        sort
            + " "
            + Platform.CURRENT
                .normalised(piece.word().substring(sort.length()), "NFKC")
                .replace("_", "");
    boolean binds = !slots.containsKey(name);
    if (binds && !isMatched) {
      throw piece
          .error("{} is used before anything gives it a value.", piece.word())
          .hint(
              "A metavariable gets its value from the conclusion's terms but the last, from the last term of an earlier premise, or from the left of an =.");
    }
    slots.putIfAbsent(name, slots.size());
    return new Shape.Meta(sort, requireNonNull(slots.get(name)), binds);
  }
}
