package lkernel.language.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.value.Value;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.rules.grammar.Grammar;
import lkernel.rules.grammar.Matching;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.Program;

/** The operations on terms, by a sheet's {@code binds}. */
record RuleVariables(Grammar grammar) implements Capability.Variables {
  private Matching matching(Host host) {
    return new Matching(grammar, host.budget());
  }

  private static Value term(Program program) {
    return TermNotation.term(program.forms().get(0).exp());
  }

  @Override
  public List<String> free(Program program, Host host) {
    return List.copyOf(matching(host).binding().free(term(program)));
  }

  @Override
  public Program renamed(Program program, Host host) {
    return new Program(
        List.of(new Form.Evaluate(new Exp.Lit(matching(host).binding().renamed(term(program))))));
  }

  @Override
  public boolean areEquivalent(Program a, Program b, Host host) {
    return matching(host).same(term(a), term(b));
  }

  @Override
  public Substitution.Applied substituted(Exp target, Substitution substitution, Host host) {
    if (target instanceof Exp.Begin whole) {
      Exp result =
          new Exp.Begin(
              whole.children().stream()
                  .map(part -> substituted(part, substitution, host).result())
                  .toList());
      return new Substitution.Applied(substitution, target, List.of(), Set.of(), result);
    }
    Map<String, Value> replacements = new HashMap<>();
    substitution.bindings().forEach((name, exp) -> replacements.put(name, TermNotation.term(exp)));
    return new Substitution.Applied(
        substitution,
        target,
        List.of(),
        Set.of(),
        new Exp.Lit(matching(host).binding().substituted(TermNotation.term(target), replacements)));
  }
}
