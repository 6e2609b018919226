package lkernel.language.scheme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
import lkernel.core.type.Type;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.substitution.Chain;
import lkernel.primitives.CpsDialect;
import lkernel.terms.control.Cps;
import lkernel.terms.control.Dialect;
import lkernel.terms.control.Subexpression;
import lkernel.types.TypeChecker;

/** Tail positions and continuation-passing style, under the definitions in force. */
record SchemeControl(Level level, Chain chain) implements Capability.Control {
  @Override
  public List<Subexpression> positions(Form form, Host host) {
    Dialect dialect =
        new CpsDialect(
            level,
            chain.globals(host),
            form instanceof Form.Define definition ? Map.of(definition.name(), true) : Map.of(),
            warning -> {});
    return Subexpression.in(form, dialect::resolve, host.budget());
  }

  @Override
  public List<Form> converted(List<Form> forms, Host host) {
    Map<String, Boolean> defined = new HashMap<>();
    Dialect dialect = new CpsDialect(level, chain.globals(host), defined, host.console()::warn);
    for (Form form : forms) {
      if (form instanceof Form.Define definition) {
        Exp exp = definition.exp();
        defined.put(
            definition.name(),
            exp instanceof Exp.VarRef name
                ? dialect.isProcedure(name)
                : exp.asValue() != null
                    ? exp.asValue().isProcedure()
                    : givesProcedure(definition, forms, host));
      }
    }
    return forms.stream().map(form -> Cps.of(form, dialect, host.budget())).toList();
  }

  /**
   * A computed definition is taken for a procedure if its type says so, or if it has no type and
   * the program calls it.
   */
  private boolean givesProcedure(Form.Define definition, List<Form> forms, Host host) {
    TypeChecker checker = host.require(Capability.Types.class, "%cps").types(host).quiet();
    Type type =
        Result.attempt(
                () ->
                    checker
                        .check(
                            forms,
                            form ->
                                form instanceof Form.Define other
                                    && other.name().equals(definition.name()))
                        .get(0)
                        .type()
                        .orThrow())
            .orElse(Type.Variable.fresh());
    return type instanceof Type.Constructed
        ? type.is(Type.ARROW)
        : forms.stream()
            .flatMap(form -> positions(form, host).stream())
            .anyMatch(position -> definition.name().equals(Exp.nameOf(position.exp().operator())));
  }
}
