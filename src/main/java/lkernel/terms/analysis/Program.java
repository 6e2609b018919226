package lkernel.terms.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;

/** Top-level forms, which the operations on terms take as one whole. */
public record Program(List<Form> forms) {
  /** Rewrites a form's expression. */
  public interface Change {
    /**
     * {@code isDefined} tells whether the program itself defines a name, given whether it stands
     * inside a lambda.
     */
    Exp apply(Exp exp, BiPredicate<String, Boolean> isDefined);
  }

  /**
   * A lambda's body runs later, so it sees every definition. Anything else sees only those before
   * it.
   */
  public Program map(Change change) {
    Set<String> all = definedNames();
    Set<String> earlier = new HashSet<>();
    List<Form> changed = new ArrayList<>();
    for (Form form : forms) {
      changed.add(
          form.with(
              change.apply(
                  form.exp(), (name, inLambda) -> (inLambda ? all : earlier).contains(name))));
      if (form instanceof Form.Define definition) {
        earlier.add(definition.name());
      }
    }
    return new Program(changed);
  }

  public Set<String> definedNames() {
    return names().stream().filter(name -> !name.isEmpty()).collect(Collectors.toSet());
  }

  /** What each form defines; empty for an expression. */
  private List<String> names() {
    return forms.stream()
        .map(form -> form instanceof Form.Define definition ? definition.name() : "")
        .toList();
  }

  /**
   * The free variables in alphabetical order. Primitives are constants, so they are not among them.
   */
  public List<String> free(Budget budget) {
    Set<String> free = new TreeSet<>();
    map(
        (exp, isDefined) ->
            Variables.replace(
                exp,
                (variable, address, inLambda) -> {
                  if (address == null
                      && variable.redefinable()
                      && !isDefined.test(variable.name(), inLambda)) {
                    free.add(variable.name());
                  }
                  return variable;
                },
                budget));
    return List.copyOf(free);
  }

  /**
   * Does to all the expressions what is done to one term, so that fresh names differ across them.
   */
  public Program asOneTerm(UnaryOperator<Exp> change) {
    Iterator<Exp> changed = change.apply(whole()).children().iterator();
    return new Program(forms.stream().map(form -> form.with(changed.next())).toList());
  }

  private Exp whole() {
    return new Exp.Begin(forms.stream().map(Form::exp).toList());
  }

  /** A defined name is seen from outside, so it must be the same in both. */
  public boolean isEquivalentTo(Program other, Budget budget) {
    return names().equals(other.names()) && Alpha.equivalent(whole(), other.whole(), budget);
  }
}
