package lkernel.language.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.core.value.Compound;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.language.settings.Key;
import lkernel.primitives.CpsDialect;
import lkernel.primitives.Globals;
import lkernel.terms.analysis.Alpha;
import lkernel.terms.control.Cps;
import lkernel.terms.control.Dialect;

/**
 * What has been converted to continuation-passing style. A conversion goes by what the names mean
 * when it is made, so each is made again when its code is about to run, and the two are compared.
 */
final class Conversions {
  private static final Key<Conversions> KEY = new Key<>(Conversions::new, Conversions::copy);
  private static final Set<String> COMPARING =
      Set.of("eq?", "eqv?", "equal?", "member", "memq", "memv", "assoc", "assq", "assv", "remove");

  /** It is no record, since those compare their terms. */
  private static final class Conversion {
    final Form source;
    final Form result;
    final Level level;
    final Set<String> wrapped;

    Conversion(Form source, Form result, CpsDialect dialect) {
      this.source = source;
      this.result = result;
      this.level = dialect.level();
      this.wrapped = dialect.wrapped();
    }
  }

  private final IdentityHashMap<Form, Conversion> byResult = new IdentityHashMap<>();

  /** A closure may be stored anywhere, and knows only where its lambda was written. */
  private final Map<Span, Conversion> byLambda = new HashMap<>();

  private Conversions copy() {
    Conversions copy = new Conversions();
    copy.byResult.putAll(byResult);
    copy.byLambda.putAll(byLambda);
    return copy;
  }

  static Conversions in(Host host) {
    return host.lasting(KEY);
  }

  CpsDialect dialect(
      Level level, Globals globals, Map<String, Boolean> defined, Consumer<String> warn) {
    return new CpsDialect(
        level,
        globals,
        defined,
        binding -> byResult.containsKey(binding.definition()),
        new TreeSet<>(),
        warn);
  }

  void add(Form source, Form result, CpsDialect dialect) {
    Conversion conversion = new Conversion(source, result, dialect);
    byResult.put(result, conversion);
    lambdasIn(List.of(result.exp())).forEach(span -> byLambda.put(span, conversion));
  }

  private static Set<Span> lambdasIn(List<Exp> terms) {
    Set<Span> spans = new LinkedHashSet<>();
    Set<Exp> met = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Exp> pending = new ArrayDeque<>(terms); !pending.isEmpty(); ) {
      Exp exp = pending.pop();
      if (exp.names().hasLambda() && met.add(exp)) {
        if (exp instanceof Exp.Lambda lambda && lambda.heading().span() != null) {
          spans.add(lambda.heading().span());
        } else if (Compound.now(exp.asValue()) instanceof Compound.Immutable compound) {
          requireNonNull(compound.construction())
              .arguments()
              .forEach(part -> pending.push(Exp.of(part)));
        }
        pending.addAll(exp.children());
      }
    }
    return spans;
  }

  void warnOfStale(Form form, Supplier<Globals> now, Host host) {
    if (byResult.isEmpty() || form.definesLambda()) {
      return;
    }
    Globals globals = now.get();
    Consumer<String> warn = host.console()::warn;
    Set<Conversion> reached = new LinkedHashSet<>();
    lambdasIn(globals.termsFrom(form.exp())).stream()
        .map(byLambda::get)
        .filter(Objects::nonNull)
        .forEach(reached::add);
    reached.stream()
        .filter(each -> !each.equals(byResult.get(form)))
        .forEach(each -> compare(each, globals, host));
    Optional.ofNullable(byResult.get(form)).ifPresent(reached::add);
    Set<String> wrapped = new TreeSet<>();
    for (String name : globals.reachableFrom(form.exp())) {
      Env.Binding binding = globals.binding(name);
      Conversion made = binding == null ? null : byResult.get(binding.definition());
      if (binding != null && made != null) {
        wrapped.addAll(made.wrapped);
        String plain = ((Form.Define) made.source).name();
        Env.Binding rival = globals.binding(plain);
        if (rival != null && rival.size() > binding.size()) {
          warn.accept(
              plain
                  + " has been defined again since "
                  + name
                  + " was made. Run its new definition under %%cps.");
        }
      }
    }
    reached.forEach(each -> wrapped.addAll(each.wrapped));
    if (!wrapped.isEmpty() && reached.stream().anyMatch(each -> compares(each.source.exp()))) {
      warn.accept(
          "The conversion wraps "
              + Words.series(List.copyOf(wrapped), "and")
              + " in a new lambda at each place, and eq? and its like tell those apart.");
    }
    reached.forEach(each -> warnOfUnconverted(each, globals, warn));
  }

  private void compare(Conversion conversion, Globals globals, Host host) {
    Exp fresh =
        Cps.of(
            conversion.source.exp(),
            dialect(conversion.level, globals, Map.of(), warning -> {}),
            host.budget());
    Exp old = conversion.result.exp();
    if (!Alpha.equivalent(old, fresh, host.budget())) {
      List<String> changed =
          conversion.source.exp().names().list().stream()
              .filter(name -> old.names().contains(name) != fresh.names().contains(name))
              .toList();
      host.console()
          .warn(
              (conversion.source instanceof Form.Define definition
                      ? definition.name()
                      : "A stored procedure")
                  + " was converted before "
                  + (changed.isEmpty()
                      ? "a set! was written for a variable that it uses"
                      : "the meaning of " + Words.series(changed, "and") + " changed")
                  + ". Run it under %%cps again.");
    }
  }

  /**
   * A definition that keeps its name, or one that is assigned, can be given a procedure outside the
   * conversion.
   */
  private void warnOfUnconverted(Conversion conversion, Globals globals, Consumer<String> warn) {
    for (String name : conversion.result.exp().names().list()) {
      Value value = globals.definition(name);
      if (value != null
          && !name.endsWith(Dialect.SUFFIX)
          && lambdasIn(List.of(Exp.of(value))).stream()
              .anyMatch(span -> !byLambda.containsKey(span))) {
        warn.accept(
            name
                + " holds a procedure that has not been converted. Run its definition under %%cps.");
      }
    }
  }

  /** Whether it may compare two procedures: a constant is none. */
  private static boolean compares(Exp exp) {
    if (exp.operator() != null
        && COMPARING.contains(requireNonNullElse(Exp.nameOf(exp.operator()), ""))) {
      List<Exp> operands = exp.children().subList(1, exp.children().size());
      return operands.stream().noneMatch(Exp.Lit.class::isInstance)
          || operands.stream().anyMatch(Conversions::compares);
    }
    return exp.children().isEmpty()
        ? COMPARING.contains(requireNonNullElse(Exp.nameOf(exp), ""))
        : exp.children().stream().anyMatch(Conversions::compares);
  }
}
