package lkernel.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import lkernel.core.exp.Exp;
import lkernel.rules.grammar.Grammar;
import lkernel.rules.grammar.Shape;
import lkernel.rules.sheet.Sheet;
import lkernel.syntax.Cursor;

/** A language: its grammar, its rules from the top, and what is claimed of them. */
public record RuleSet(
    Grammar grammar,
    List<InferenceRule> rules,
    Map<Judgment, List<InferenceRule>> concluding,
    List<Conjecture> claims,
    Set<Integer> configurations) {
  public static final RuleSet EMPTY =
      new RuleSet(new Grammar(Sheet.EMPTY), List.of(), Map.of(), List.of(), Set.of());

  public boolean concludes(Judgment judgment) {
    return concluding.containsKey(judgment);
  }

  /**
   * These rules, and those of a text after them.
   *
   * @param expressions reads the L3 of a side condition
   */
  public RuleSet extendedBy(Cursor text, Function<Cursor, Exp> expressions, Consumer<String> warn) {
    Sheet sheet = grammar.sheet().extendedBy(text);
    Grammar whole = new Grammar(sheet);
    RuleCompiler compiler = new RuleCompiler(whole, expressions, warn, text.budget());
    List<InferenceRule> all = sheet.rules().stream().map(compiler::rule).toList();
    return new RuleSet(
        whole,
        all,
        all.stream().collect(Collectors.groupingBy(InferenceRule::judgment)),
        sheet.claims().stream().map(compiler::claim).toList(),
        configurationsOf(all, whole));
  }

  /**
   * The lengths of the lists, such as (state program), that a rule takes and that are of no sort.
   */
  private static Set<Integer> configurationsOf(List<InferenceRule> rules, Grammar grammar) {
    Set<Integer> lengths = new HashSet<>();
    for (InferenceRule rule : rules) {
      for (Shape input : rule.inputs()) {
        int length = 0;
        for (Shape rest = input; rest instanceof Shape.Cons cons; rest = cons.rest()) {
          length++;
        }
        if (length > 0 && !grammar.mayBeOfSort(input)) {
          lengths.add(length);
        }
      }
    }
    return lengths;
  }
}
