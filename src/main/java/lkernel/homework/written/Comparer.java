package lkernel.homework.written;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.language.Host;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.semantics.Context;
import lkernel.semantics.TermComparer;
import lkernel.syntax.Cursor;
import lkernel.syntax.Numerals;
import lkernel.syntax.Scope;
import lkernel.terms.analysis.Alpha;
import lkernel.terms.analysis.Variables;

/**
 * Compares what a student wrote with what the kernel prints. Both are read in the same way, and
 * neither is evaluated.
 */
public final class Comparer {
  private static final Set<String> VOID = Set.of("<void>", "(void)", "void");
  private static final Map<String, String> SPELLINGS =
      Map.of("#true", "#t", "#false", "#f", "#T", "#t", "#F", "#f", "λ", "lambda");

  private final Host host;
  private final Budget budget;
  private final BiPredicate<Exp, Exp> same;
  private final Map<String, String> blocks;

  /** In the lambda calculus a value is a term, and brackets do not show its structure. */
  private final boolean valuesAreTerms;

  /** Printed terms may have forms that the level in force lacks, such as begin and annotations. */
  private final List<Scope> scopes;

  private final Map<String, List<Result<Exp>>> readings = new HashMap<>();

  /** Terms are the same up to renaming. */
  public Comparer(Answer answer) {
    this(answer, Map.of());
  }

  /** {@code blocks} has the lambda of each block that our values name. */
  public Comparer(Answer answer, Map<String, String> blocks) {
    this(answer, (a, b) -> Alpha.equivalent(a, b, answer.budget()), blocks);
  }

  private Comparer(Answer answer, BiPredicate<Exp, Exp> same, Map<String, String> blocks) {
    this.host = answer.host();
    this.budget = answer.budget();
    this.same = same;
    this.blocks = blocks;
    this.valuesAreTerms = valuesAreTerms(host);
    Scope scope = host.scope().quiet();
    this.scopes =
        List.of(
            scope, scope.at(Level.L7, scope.defined()), scope.at(Level.SCHEME, scope.defined()));
  }

  public static boolean valuesAreTerms(Host host) {
    return context(host).filter(context -> context.calculus().getsStuck()).isPresent();
  }

  private static Optional<Context> context(Host host) {
    return host.language()
        .capability(SubstitutionLanguage.class)
        .map(language -> language.contexts(host).forView());
  }

  /**
   * For the lines of the evaluation of a term. A name is as good as its procedure, and a variable
   * that has come up on the way may have any name.
   */
  public static Comparer along(Exp root, Answer answer) {
    return context(answer.host())
        .map(
            context -> {
              Set<String> fixed = context.globals().reachableFrom(root);
              Predicate<String> isNew =
                  name ->
                      !context.model().hasEnvironments()
                          && !fixed.contains(name)
                          && !context.globals().knows(name);
              return new Comparer(
                  answer,
                  (a, b) ->
                      new TermComparer(context(answer.host()).orElseThrow())
                          .same(
                              closed(a, isNew, answer.budget()), closed(b, isNew, answer.budget())),
                  Map.of());
            })
        .orElseGet(() -> new Comparer(answer, (a, b) -> false, Map.of()));
  }

  private static Exp closed(Exp term, Predicate<String> isNew, Budget budget) {
    Set<String> names = new LinkedHashSet<>();
    Variables.replace(
        term,
        (variable, address, inLambda) -> {
          if (address == null && isNew.test(variable.name())) {
            names.add(variable.name());
          }
          return variable;
        },
        budget);
    return names.isEmpty() ? term : new Exp.Lambda(List.copyOf(names), List.of(term));
  }

  public boolean valuesAreTerms() {
    return valuesAreTerms;
  }

  public Budget budget() {
    return budget;
  }

  /** Reads all of a passage, at the lowest level that can. */
  public <T> T read(Passage passage, BiFunction<Cursor, Scope, T> parser) {
    return first(inEachScope(passage, parser));
  }

  private <T> List<Result<T>> inEachScope(Passage passage, BiFunction<Cursor, Scope, T> parser) {
    return scopes.stream()
        .map(
            scope ->
                Result.attemptReading(
                    () -> {
                      Cursor cursor = passage.cursor(budget);
                      T read = parser.apply(cursor, scope);
                      host.notation().skipBlank(cursor);
                      if (cursor.peek() != Cursor.END) {
                        throw cursor.error("One term is expected, but more follows it.");
                      }
                      return read;
                    }))
        .toList();
  }

  private static <T> T first(List<Result<T>> results) {
    return results.stream()
        .filter(result -> result.failure() == null)
        .findFirst()
        .orElse(results.get(0))
        .orThrow();
  }

  public Exp term(Passage passage) {
    return read(passage, host.notation()::expression);
  }

  public boolean isTerm(Passage passage) {
    return readings(passage).stream().anyMatch(result -> result.failure() == null);
  }

  /** Closures and primitives may stand in it as values print. */
  private List<Result<Exp>> readings(Passage passage) {
    return readings.computeIfAbsent(
        passage.text(),
        text ->
            inEachScope(
                valuesAreTerms || !text.contains("<")
                    ? passage
                    : Passage.of(Sketch.code(Sketch.read(passage))),
                host.notation()::expression));
  }

  public boolean sameTerm(String printed, Passage theirs) {
    budget.spend(theirs.length());
    Passage ours = Passage.of(printed);
    if (ours.text().equals(theirs.text())
        || (!valuesAreTerms && Sketch.read(ours).equals(Sketch.read(theirs)))) {
      return true;
    }
    for (int i = 0; i < scopes.size(); i++) {
      if (readings(ours).get(i) instanceof Result.Ok<Exp> a
          && readings(theirs).get(i) instanceof Result.Ok<Exp> b
          && same.test(a.value(), b.value())) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@code names} is asked whether our name for a frame or a block can be theirs, which is empty if
   * it was left out.
   */
  public boolean sameValue(String printed, Passage theirs, BiPredicate<String, String> names) {
    if (valuesAreTerms) {
      return sameTerm(printed, theirs);
    }
    budget.spend(theirs.length());
    return same(
        Sketch.unquoted(Sketch.read(Passage.of(printed))),
        Sketch.unquoted(Sketch.read(theirs)),
        names);
  }

  private boolean same(List<Sketch> ours, List<Sketch> theirs, BiPredicate<String, String> names) {
    return ours.size() == theirs.size()
        && IntStream.range(0, ours.size()).allMatch(i -> same(ours.get(i), theirs.get(i), names));
  }

  private boolean same(Sketch ours, Sketch theirs, BiPredicate<String, String> names) {
    if (!ours.isAngled()) {
      return ours.isGroup()
          ? theirs.isList() && same(ours.items(), theirs.items(), names)
          : !theirs.isGroup() && atom(ours.word()).equals(atom(theirs.word()));
    }
    WrittenProcedure procedure = WrittenProcedure.of(ours);
    if (procedure != null) {
      return same(
          procedure,
          requireNonNullElse(
              WrittenProcedure.of(theirs),
              new WrittenProcedure(theirs.isGroup() ? "" : theirs.word(), "", "")),
          names);
    }
    int last = ours.items().size() - 1;
    if (last < 1) {
      return ours.equals(theirs) || (ours.starts("void") && VOID.contains(theirs.code()));
    }
    // An operand that waits to be evaluated, with its frame.
    return theirs.isAngled()
        && theirs.items().size() == last + 1
        && ours.items().subList(0, last).equals(theirs.items().subList(0, last))
        && names.test(ours.items().get(last).word(), theirs.items().get(last).word());
  }

  private boolean same(
      WrittenProcedure ours, WrittenProcedure theirs, BiPredicate<String, String> names) {
    boolean sameCode =
        theirs.block().isEmpty()
            ? !theirs.code().isEmpty()
                && sameTerm(
                    blocks.getOrDefault(ours.block(), ours.code()), Passage.of(theirs.code()))
            : !ours.block().isEmpty() && names.test(ours.block(), theirs.block());
    return sameCode && names.test(ours.frame(), theirs.frame());
  }

  /** The number that a word spells, or else its usual spelling. */
  private Object atom(String word) {
    String usual = SPELLINGS.getOrDefault(word, word);
    return Result.<Object>attemptReading(
            () -> requireNonNullElse(Numerals.parse(word, budget), usual))
        .orElse(usual);
  }
}
