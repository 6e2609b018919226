package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lkernel.core.budget.Budget;
import lkernel.core.chain.Env;
import lkernel.core.chain.EnvIndex;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Location;
import lkernel.core.value.Held;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.Unsupported;
import lkernel.terms.Locations;
import org.jspecify.annotations.Nullable;

/** What the free variables of a running program mean: the chain in force, then the built-ins. */
public final class Globals {
  private final Env chain;
  private final EnvIndex index;
  private final Set<String> assignable;
  private Set<String> unknowns = Set.of();
  private @Nullable Set<String> mentioned;
  private @Nullable Set<String> replaced;

  public Globals(Env chain, EnvIndex index) {
    this(chain, index, new HashSet<>());
  }

  /**
   * {@code assignable} has each global name that a set! has been written for. All others stay the
   * same during a run.
   */
  public Globals(Env chain, EnvIndex index, Set<String> assignable) {
    this.assignable = assignable;
    this.chain = chain;
    this.index = index;
  }

  /** The same, where each of these undefined names stands for some value, as in a proof. */
  public Globals withUnknowns(Set<String> names) {
    Globals copy = new Globals(chain, index, assignable);
    copy.unknowns = names;
    return copy;
  }

  public Set<String> unknowns() {
    return unknowns;
  }

  /** What the user has defined the name as. */
  public @Nullable Value definition(String name) {
    return index.lookup(chain, name);
  }

  public boolean defines(String name) {
    return definition(name) != null;
  }

  public boolean isAssignable(String name) {
    return assignable.contains(name)
        || (!assignable.isEmpty() && assignable.contains(imported(name)));
  }

  /** The module's variable that a name stands for, if it was imported. */
  public @Nullable String imported(String name) {
    Env.Binding own = index.ownBinding(chain, name);
    return own == null ? null : own.imported();
  }

  /** The function that a name is sure to stand for during the whole run, if there is one. */
  public @Nullable Closure steadyFunction(Exp name) {
    return find(name) instanceof Closure closure && !isAssignable(requireNonNull(Exp.nameOf(name)))
        ? closure
        : null;
  }

  public Env.@Nullable Binding binding(String name) {
    return index.binding(chain, name);
  }

  /** The location that a set! changes: a local one, or else a definition's. */
  public Variable target(Exp variable) {
    if (variable.variable() != null) {
      return variable.variable();
    }
    Exp.VarRef name = (Exp.VarRef) variable;
    Env.Binding binding = binding(name.name());
    if (binding == null) {
      throw (Builtins.ALL.levelOf(name.name()) == null
              ? Failure.of(ErrorKind.UNBOUND, "{} is not defined, so it cannot be assigned.", name)
              : Failure.of(
                  ErrorKind.UNBOUND, "{} is built in, so it cannot be assigned.", name.name()))
          .hint("set! changes a variable that exists. Make one with define or let.")
          .at(name.span());
    }
    if (!binding.name().equals(name.name())) {
      throw Failure.of(
              ErrorKind.UNBOUND,
              "{} is imported, so only its own module can assign it.",
              name.name())
          .hint("Let the module provide a procedure that does.")
          .at(name.span());
    }
    return binding.variable();
  }

  /** Whether evaluating the term could make or change a box or an assigned variable. */
  public boolean mayAssign(Exp term) {
    return reaches(term, names -> names.hasAssignment() || names.hasLocations())
        || reachableFrom(term).stream().anyMatch(this::isAssignable)
        || mayApply(term, Primitive.Trait.WRITES_STORE);
  }

  /** Whether it could make or change any location. */
  public boolean mayUseStore(Exp term) {
    return mayAssign(term) || reaches(term, Names::hasLetrec);
  }

  private boolean reaches(Exp term, Predicate<Names> wanted) {
    return termsFrom(term).stream().map(Exp::names).anyMatch(wanted);
  }

  /** Whether evaluating the term could apply a primitive with this trait. */
  public boolean mayApply(Exp term, Primitive.Trait trait) {
    return reachableFrom(term).stream()
        .anyMatch(
            name ->
                defines(name)
                    ? definition(name) instanceof Primitive made && made.has(trait)
                    : Builtins.ALL.mayApply(name, trait));
  }

  /** Whether any code of the session names a primitive that changes pairs. */
  public boolean mayChangePairs() {
    return assignable.contains(Scope.PAIRS);
  }

  /** How code is read among these definitions. */
  public Scope scope(Level level, Consumer<String> warn) {
    return new Scope(level, Builtins.ALL, this::defines, warn)
        .tellingAssignments(assignable::add)
        .seeing(this::definition);
  }

  /**
   * What an abbreviation or a macro use stands for: its expansion, unless its keyword has since
   * been defined.
   */
  public Exp meaningOf(Exp.Sugar sugar) {
    Value defined = sugar.redefinable() ? definition(sugar.keyword()) : null;
    return defined == null || !defined.isProcedure()
        ? sugar.expansion()
        : SugarCalls.of(sugar, Builtins.ALL);
  }

  public List<String> names() {
    return index.names(chain);
  }

  /** Whether the name is defined, or is free in a definition. */
  public boolean mentions(String name) {
    if (mentioned == null) {
      mentioned = new HashSet<>(names());
      for (String defined : names()) {
        mentioned.addAll(requireNonNull(definition(defined)).names().list());
      }
    }
    return mentioned.contains(name);
  }

  /** A variable in the place of a primitive that the user has defined; anything else as it is. */
  public Exp resolve(Exp exp) {
    return exp instanceof Exp.PrimOp op && op.redefinable() && defines(op.name())
        ? new Exp.VarRef(op.name(), op.name(), null)
        : exp;
  }

  /** The names that {@link #resolve} may change. */
  public Set<String> replacedPrimitives() {
    if (replaced == null) {
      replaced = Builtins.ALL.primitiveNames().filter(this::defines).collect(Collectors.toSet());
    }
    return replaced;
  }

  /**
   * What a global variable stands for; null if it is undefined, or the expression is no variable.
   */
  public @Nullable Value find(@Nullable Exp exp) {
    if (!(exp instanceof Exp.VarRef variable)) {
      return null;
    }
    Value defined = variable.redefinable() ? definition(variable.name()) : null;
    return defined != null || variable.builtin() == null
        ? defined
        : Builtins.ALL.value(variable.builtin());
  }

  /** Whether the name is defined or built in. */
  public boolean knows(String name) {
    return defines(name) || Builtins.ALL.value(name) != null;
  }

  public Value lookup(Exp.VarRef variable) {
    Value value = find(variable);
    if (value == null) {
      throw undefined(variable);
    }
    return value;
  }

  public static Failure undefined(Exp variable) {
    Optional<String> lacked = Unsupported.feature(requireNonNull(Exp.nameOf(variable)));
    String message =
        lacked
            .map(feature -> "{} is not supported: this kernel has no " + feature + ".")
            .orElse("{} is not defined.");
    return Failure.of(ErrorKind.UNBOUND, message, variable).at(variable.span());
  }

  /** No definitions, so that only the built-in names mean anything. */
  public static Globals none() {
    return new Globals(Env.Empty.ENV, new EnvIndex());
  }

  /** Only what struct has defined, which a value may need in order to be written. */
  public Globals structuresAlone() {
    Env kept = Env.Empty.ENV;
    for (String name : names()) {
      if (definition(name) instanceof Primitive made
          && made.has(Primitive.Trait.MADE_BY_PROGRAM)
          && made.isPlain()) {
        kept = kept.extend(name, made);
      }
    }
    return new Globals(kept, new EnvIndex());
  }

  /** The names in a term, in their definitions, in what the locations there hold, and so on. */
  public Set<String> reachableFrom(Exp term) {
    Set<String> names = new TreeSet<>();
    termsFrom(term).forEach(each -> names.addAll(each.names().list()));
    return names;
  }

  /** The term, the definitions that it reaches, and the contents of the locations that it does. */
  public List<Exp> termsFrom(Exp term) {
    List<Exp> terms = new ArrayList<>(List.of(term));
    Set<Object> met = new HashSet<>();
    for (int i = 0; i < terms.size(); i++) {
      for (String name : terms.get(i).names().list()) {
        Value value = definition(name);
        if (value != null && met.add(name)) {
          terms.add(Exp.of(value));
        }
      }
      for (Location<?> location : Locations.in(terms.get(i), Budget.unlimited())) {
        if (met.add(location) && location.value() instanceof Held content) {
          terms.add(Exp.standingFor(content));
        }
      }
    }
    return terms;
  }
}
