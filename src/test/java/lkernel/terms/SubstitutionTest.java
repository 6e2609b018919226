package lkernel.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.support.Parsed;
import lkernel.support.Programs;
import lkernel.terms.analysis.Variables;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SubstitutionTest {
  private static Exp apply(Substitution substitution, Exp exp, Renaming policy) {
    return substitution.applyTo(exp, policy, Budget.unlimited()).result();
  }

  private static Substitution someSubstitution(Random random) {
    List<String> variables =
        Stream.of("x", "y", "k", "add-k").filter(name -> random.nextBoolean()).toList();
    return Substitution.of(
        variables,
        variables.stream()
            .map(name -> Parsed.scheme(new Programs(random.nextLong(), false).any()))
            .toList());
  }

  @Property(seed = "1", tries = 500)
  void applyingACompositionIsApplyingEachInTurn(@ForAll long seed, @ForAll boolean always) {
    Random random = new Random(seed);
    Renaming policy = always ? Renaming.ALWAYS : Renaming.NEEDED;
    Exp exp = Parsed.scheme(new Programs(seed, true).any());
    Substitution first = someSubstitution(random);
    Substitution second = someSubstitution(random);
    Substitution both =
        first.compose(second, (substitution, part) -> apply(substitution, part, policy));
    assertThat(
            Parsed.equivalent(
                apply(both, exp, policy), apply(second, apply(first, exp, policy), policy)))
        .isTrue();
  }

  @Property(seed = "2", tries = 500)
  void renamingKeepsEveryLexicalAddress(@ForAll long seed) {
    Exp exp = Parsed.scheme(new Programs(seed, true).any());
    Exp renamed = Renamer.renameAll(exp, Budget.unlimited()).term();
    assertThat(addresses(renamed)).isEqualTo(addresses(exp));
    assertThat(Parsed.equivalent(renamed, exp)).isTrue();
  }

  private static List<Object> addresses(Exp exp) {
    List<Object> addresses = new ArrayList<>();
    Variables.replace(
        exp,
        (variable, address, inLambda) -> {
          addresses.add(address == null ? variable.name() : address);
          return variable;
        },
        Budget.unlimited());
    return addresses;
  }
}
