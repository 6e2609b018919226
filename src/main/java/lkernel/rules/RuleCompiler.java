package lkernel.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import lkernel.rules.grammar.Grammar;
import lkernel.rules.grammar.Patterns;
import lkernel.rules.grammar.Shape;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;
import lkernel.rules.sheet.WrittenRule;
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
  private final Set<String> predicates = new HashSet<>();
  private Patterns patterns;

  /** How the terms that a premise needs get their metavariables. */
  private Patterns.Use needed = Patterns.Use.BUILT;

  private final Map<Source, Source> unprimed = new HashMap<>();

  RuleCompiler(
      Grammar grammar, Function<Cursor, Exp> expressions, Consumer<String> warn, Budget budget) {
    this.grammar = grammar;
    this.expressions = expressions;
    this.warn = warn;
    this.budget = budget;
    this.patterns = new Patterns(grammar.sheet());
    List<WrittenRule.Line> conclusions =
        grammar.sheet().rules().stream().map(WrittenRule::conclusion).toList();
    conclusions.stream()
        .map(WrittenRule.Line::pieces)
        .filter(this::isPredicate)
        .forEach(pieces -> predicates.add(pieces.get(pieces.size() - 1).word()));
    conclusions.forEach(line -> concluded.add(judgment(line)));
    for (Sheet.Binds binds : grammar.sheet().binders()) {
      patterns = new Patterns(grammar.sheet());
      term(binds.form(), Patterns.Use.MATCHED);
    }
  }

  /**
   * Whether a term comes first and a sign last, as in {@code n nat}. In {@code |- e} it is the
   * other way round.
   */
  private boolean isPredicate(List<Piece> pieces) {
    String first = pieces.get(0).word();
    String last = pieces.get(pieces.size() - 1).word();
    return pieces.size() % 2 == 0
        && !last.isEmpty()
        && grammar.sortOf(last) == null
        && (first.isEmpty()
            || grammar.sortOf(first) != null
            || (grammar.words().contains(first)
                && (!grammar.words().contains(last) || predicates.contains(last))));
  }

  private List<Piece> pieces(WrittenRule.Line line) {
    return isPredicate(line.pieces()) ? Judgment.holding(line.pieces()) : line.pieces();
  }

  private Judgment judgment(WrittenRule.Line line) {
    Judgment judgment = Judgment.of(pieces(line));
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

  InferenceRule rule(WrittenRule rule) {
    patterns = new Patterns(grammar.sheet());
    List<Piece> terms = Judgment.terms(pieces(rule.conclusion()));
    List<Shape> inputs =
        terms.subList(0, terms.size() - 1).stream()
            .map(piece -> term(piece, Patterns.Use.MATCHED))
            .toList();
    List<Premise> premises = premises(rule.premises());
    Shape output = term(terms.get(terms.size() - 1), Patterns.Use.BUILT);
    Shape around = inputs.isEmpty() ? null : emptied(inputs.get(0));
    return new InferenceRule(
        judgment(rule.conclusion()),
        inputs,
        around == null || around.equals(inputs.get(0)) ? null : around,
        output,
        premises,
        patterns.slots(),
        rule);
  }

  private static Shape emptied(Shape shape) {
    if (shape instanceof Shape.Cons cons) {
      return new Shape.Cons(emptied(cons.first()), emptied(cons.rest()));
    }
    return shape instanceof Shape.Plug plug ? plug.context() : shape;
  }

  Conjecture claim(WrittenRule claim) {
    patterns = new Patterns(grammar.sheet());
    needed = Patterns.Use.CHOSEN;
    List<Premise> premises = premises(claim.premises());
    needed = Patterns.Use.BUILT;
    patterns.explainUnknown("To claim it of every t, add the premise: t is a t");
    List<List<Premise>> alternatives =
        claim.alternatives().stream()
            .map(lines -> patterns.locally(() -> premises(lines)))
            .toList();
    return new Conjecture(premises, alternatives, patterns.variables(), patterns.slots(), claim);
  }

  private List<Premise> premises(List<WrittenRule.Line> lines) {
    List<Premise> premises = new ArrayList<>();
    for (WrittenRule.Line line : lines) {
      if (line.repeats()) {
        Patterns.Repeated<Premise> each = patterns.repeated(line.span(), true, () -> premise(line));
        premises.add(new Premise.Each(each.item(), each.series(), line.span()));
      } else {
        premises.add(premise(line));
      }
    }
    return premises;
  }

  private Premise premise(WrittenRule.Line line) {
    List<Piece> pieces = line.pieces();
    if (line.expression() != null) {
      return condition(line.expression(), pieces.isEmpty() ? null : pieces.get(0), line.span());
    }
    if (pieces.size() == 4
        && pieces.get(1).word().equals("is")
        && pieces.get(2).word().matches("an?")) {
      String sort = pieces.get(3).word();
      if (!sort.equals(grammar.sortOf(sort))) {
        throw pieces.get(3).error("There is no sort {}.", sort);
      }
      return new Premise.OfSort(term(pieces.get(0), needed), sort, line.span());
    }
    Judgment judgment = judgment(line);
    List<Piece> terms = Judgment.terms(pieces(line));
    // A sheet's own judgment comes before one that is built in.
    return switch (concluded.contains(judgment) ? "" : judgment.text()) {
      case "_ ≠ _", "_ != _" ->
          new Premise.Differs(term(terms.get(0), needed), term(terms.get(1), needed), line.span());
      case "_ = _" -> equation(terms.get(0), terms.get(1), line.span());
      case "_ : _ ∈ _" -> assumption(terms, line.span());
      default -> derivable(line, terms);
    };
  }

  private Premise equation(Piece left, Piece right, Span place) {
    boolean isLeftKnown =
        Stream.of(Tag.LOOKUP, Tag.UPDATE).anyMatch(tag -> tag.starts(left.value()))
            || left.symbols()
                .allMatch(
                    symbol ->
                        grammar.sortOf(symbol.word()) == null
                            || patterns.find(symbol.word()) != null);
    Piece known = isLeftKnown ? left : right;
    return new Premise.Equation(
        term(known, needed),
        known.span().text(),
        term(isLeftKnown ? right : left, Patterns.Use.MATCHED),
        place);
  }

  /** {@code x : T ∈ Γ} is T = Γ(x). */
  private Premise assumption(List<Piece> terms, Span place) {
    Piece map = terms.get(2);
    if (!grammar.sheet().syntax().isMap(map.word())) {
      throw map.error("{} is no map.", map.span().text()).hint("Declare one as in: Γ ::= {x ↦ T}");
    }
    return new Premise.Equation(
        term(Piece.tagged(Tag.LOOKUP, List.of(map, terms.get(0)), place), needed),
        map.word() + "(" + terms.get(0).span().text() + ")",
        term(terms.get(1), Patterns.Use.MATCHED),
        place);
  }

  private Premise derivable(WrittenRule.Line line, List<Piece> terms) {
    Judgment judgment = judgment(line);
    if (!concluded.contains(judgment)) {
      throw Failure.syntax("No rule concludes a judgment {}.", judgment.text())
          .at(line.span())
          .hint(
              "The rules conclude "
                  + Words.series(concluded.stream().map(Judgment::text).toList(), "and")
                  + ". A test in L3 is written if (< n1 n2).");
    }
    return new Premise.Derivable(
        judgment,
        terms.subList(0, terms.size() - 1).stream().map(piece -> term(piece, needed)).toList(),
        term(terms.get(terms.size() - 1), Patterns.Use.MATCHED),
        line.span());
  }

  private Premise condition(Span place, @Nullable Piece pattern, Span line) {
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
                    patterns.argument(
                        Piece.atom(new Value.Symbol(name.replace(PRIME, "'")), place), needed))
            .toList();
    if (pattern != null && !pattern.word().isEmpty() && strangers(pattern).findAny().isPresent()) {
      throw pattern
          .error("{} is no metavariable, so it cannot get a value.", pattern.word())
          .hint("A metavariable is named after its sort, as n1 is after n ::= number.");
    }
    Stream.ofNullable(pattern).forEach(this::warnOfStrangers);
    return new Premise.Condition(
        new Exp.Lambda(parameters, List.of(exp)),
        arguments,
        pattern == null ? null : patterns.of(pattern, Patterns.Use.MATCHED),
        line);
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
  private Shape term(Piece piece, Patterns.Use use) {
    Shape shape = patterns.of(piece, use);
    if (piece.value() != Tag.HOLDS && !grammar.allows(shape)) {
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
    return piece
        .symbols()
        .map(Piece::word)
        .filter(word -> grammar.sortOf(word) == null && !grammar.words().contains(word));
  }
}
