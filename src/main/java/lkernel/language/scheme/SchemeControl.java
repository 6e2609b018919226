package lkernel.language.scheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
import lkernel.core.type.Type;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.substitution.Chain;
import lkernel.primitives.CpsDialect;
import lkernel.primitives.Globals;
import lkernel.terms.control.Cps;
import lkernel.terms.control.Dialect;
import lkernel.terms.control.Subexpression;
import lkernel.types.TypeChecker;

/** Tail positions and continuation-passing style, under the definitions in force. */
record SchemeControl(Level level, Chain chain) implements Capability.Control {
  @Override
  public List<Subexpression> positions(Form form, Host host) {
    Dialect dialect =
        Conversions.in(host)
            .dialect(
                level,
                chain.globals(host),
                form instanceof Form.Define definition ? Map.of(definition.name(), true) : Map.of(),
                warning -> {});
    return Subexpression.in(form, dialect::resolve, host.budget());
  }

  @Override
  public List<Form> converted(List<Form> forms, Host host) {
    if (host.settings().get(SchemeLevel.DYNAMIC)) {
      throw Failure.magic("Continuations are closures, so the conversion needs lexical scope.")
          .hint("Use %scope lexical.");
    }
    Conversions conversions = Conversions.in(host);
    Globals globals = chain.globals(host);
    IdentityHashMap<Form, Boolean> procedures =
        procedures(
            forms, conversions.dialect(level, globals, new HashMap<>(), warning -> {}), host);
    Map<String, Boolean> atEnd = new HashMap<>();
    forms.stream()
        .filter(Form.Define.class::isInstance)
        .forEach(form -> atEnd.put(((Form.Define) form).name(), procedures.get(form)));
    // What runs at once sees the definitions so far, and only looks ahead for a name that has none.
    Map<String, Boolean> soFar = new HashMap<>(atEnd);
    soFar.keySet().removeIf(name -> globals.knows(name) || globals.defines(name + Dialect.SUFFIX));
    List<Form> converted = new ArrayList<>();
    for (Form form : forms) {

      CpsDialect dialect =
          conversions.dialect(
              level, globals, form.definesLambda() ? atEnd : soFar, host.console()::warn);
      Exp exp = Cps.of(form.exp(), dialect, host.budget());
      Form result = form.with(exp);
      if (form instanceof Form.Define definition) {
        boolean isProcedure = requireNonNull(procedures.get(form));
        String name = definition.name() + (isProcedure ? Dialect.SUFFIX : "");
        result = new Form.Define(name, exp.labelled(name));
        soFar.put(definition.name(), isProcedure);
      }
      conversions.add(form, result, dialect);
      converted.add(result);
    }
    return converted;
  }

  @Override
  public void warnOfStale(Form form, Host host) {
    Conversions.in(host).warnOfStale(form, () -> chain.globals(host), host);
  }

  /**
   * Whether each definition is of a procedure. A computed one is if its type says so, or if it has
   * no type and the program calls it.
   */
  private IdentityHashMap<Form, Boolean> procedures(
      List<Form> forms, CpsDialect dialect, Host host) {
    Predicate<Form> isComputed =
        form ->
            form instanceof Form.Define
                && Exp.nameOf(form.exp()) == null
                && form.exp().asValue() == null;
    IdentityHashMap<Form, Type> types = new IdentityHashMap<>();
    Set<String> called = new HashSet<>();
    if (forms.stream().anyMatch(isComputed)) {
      TypeChecker checker = host.require(Capability.Types.class, "%cps").types(host).quiet();
      Result.attempt(() -> checker.check(forms, isComputed))
          .orElse(List.of())
          .forEach(typed -> types.put(typed.form(), typed.type().orElse(Type.Variable.fresh())));
      forms.forEach(
          form ->
              positions(form, host)
                  .forEach(position -> called.add(Exp.nameOf(position.exp().operator()))));
    }
    IdentityHashMap<Form, Boolean> procedures = new IdentityHashMap<>();
    for (Form form : forms) {
      if (form instanceof Form.Define definition) {
        Exp exp = dialect.resolve(form.exp());
        boolean isProcedure;
        if (exp instanceof Exp.VarRef name) {
          isProcedure = dialect.isProcedure(name);
        } else if (exp.asValue() != null) {
          isProcedure = exp.asValue().isProcedure();
        } else {
          isProcedure =
              types.get(form) instanceof Type.Constructed type
                  ? type.is(Type.ARROW)
                  : called.contains(definition.name());
        }
        procedures.put(form, isProcedure);
        dialect.defined().put(definition.name(), isProcedure);
      }
    }
    return procedures;
  }
}
