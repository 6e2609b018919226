package lkernel.rules;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import lkernel.core.exp.Exp;
import lkernel.syntax.Cursor;

/** A language: its grammar, and its rules from the top. */
public record RuleSet(
    Grammar grammar,
    List<InferenceRule> rules,
    Map<Judgment, List<InferenceRule>> concluding,
    List<WrittenRule> written) {
  public static final RuleSet EMPTY =
      new RuleSet(new Grammar(Map.of(), List.of()), List.of(), Map.of(), List.of());

  public boolean concludes(Judgment judgment) {
    return concluding.containsKey(judgment);
  }

  /**
   * These rules, and those of a text after them.
   *
   * @param expressions reads the L3 of a side condition
   */
  public RuleSet extendedBy(Cursor text, Function<Cursor, Exp> expressions, Consumer<String> warn) {
    RuleReader reader = new RuleReader(text, this);
    reader.readAll();
    Grammar whole = reader.grammar();
    List<InferenceRule> all =
        new RuleCompiler(whole, expressions, warn, text.budget()).compile(reader.rules());
    return new RuleSet(
        whole,
        all,
        all.stream().collect(Collectors.groupingBy(InferenceRule::judgment)),
        reader.rules());
  }
}
