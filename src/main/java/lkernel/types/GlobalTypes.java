package lkernel.types;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.chain.Env;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.core.type.Type;
import lkernel.core.value.Names;
import lkernel.primitives.Builtins;
import lkernel.primitives.Globals;
import lkernel.syntax.Printer;
import lkernel.terms.analysis.Components;
import lkernel.types.unification.TypeNames;
import lkernel.types.unification.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * The types of the global names. Each is worked out when it is first needed, from the definitions
 * then in force, so none is ever stale.
 */
final class GlobalTypes implements OuterTypes {
  /**
   * Thrown when a name turns out to be assigned after it was taken to be polymorphic. The check
   * starts again, knowing better.
   */
  static final class Assigned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Assigned() {
      super(null, null, false, false);
    }
  }

  final Unifier unifier;
  final Printer printer;
  final Budget budget;
  final Set<String> warnings = new LinkedHashSet<>();
  final Set<String> free = new TreeSet<>();
  private final Globals globals;
  private final Set<String> assigned;
  private final ValueTypes values;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Users users;

  /** The mutually recursive definitions being checked. Among them, each has a single type. */
  private List<Definition> group = List.of();

  GlobalTypes(Globals globals, Set<String> assigned, Printer printer, Budget budget) {
    this.globals = globals;
    this.assigned = assigned;
    this.printer = printer;
    this.budget = budget;
    this.unifier = new Unifier(budget);
    this.users = new Users(unifier, assigned);
    this.values = new ValueTypes(unifier, this::ofClosure);
  }

  @Override
  public Type ofValue(Exp exp, @Nullable Span span) {
    return values.of(exp, span);
  }

  @Override
  public Named ofName(Exp.Name exp, int operands, @Nullable Span span) {
    String name = exp.name();
    String builtin = exp.builtin();
    Definition definition = definition(name);
    if (builtin != null && (!exp.redefinable() || definition.kind == Definition.Kind.FREE)) {
      if (!builtin.equals(name) && operands != NO_CALL) {
        throw BuiltinTypes.untyped(name, " with " + Words.count(operands, "operand"), span);
      }
      return new Named(
          BuiltinTypes.of(name, operands, span), "primitive", Equation.Reason.PRIMITIVE);
    }
    if (definition.failure != null) {
      throw definition.failure.hint(
          "That is in the definition of " + name + ", which this code uses.");
    }
    Type type = requireNonNull(definition.type);
    if (definition.kind == Definition.Kind.FREE) {
      free.add(name);
      return new Named(type, "free variable", Equation.Reason.GLOBAL);
    }
    checkReplaced(definition, span);
    return new Named(
        group.contains(definition) ? type : unifier.instance(type),
        "definition",
        Equation.Reason.GLOBAL);
  }

  @Override
  public void assigned(String name) {
    Definition definition = definition(name);
    if (assigned.add(name)
        && definition.type != null
        && !group.contains(definition)
        && unifier.isPolymorphic(definition.type)) {
      throw new Assigned();
    }
  }

  private Definition definition(String name) {
    Definition known = definitions.get(name);
    if (known == null) {
      Env.Binding binding = globals.binding(name);
      known =
          binding == null
              ? new Definition(name, Definition.Kind.FREE, new Exp.VarRef(name), Names.NONE, null)
              : made(
                  name,
                  Definition.Kind.VALUE,
                  valueOf(name, binding),
                  binding.definition().annotation());
      if (binding == null) {
        known.type = Type.Variable.fresh();
        unifier.weaken(known.type);
      }
      definitions.put(name, known);
    }
    return known;
  }

  /** An imported name has the type of the module's variable, which may be assigned. */
  private static Exp valueOf(String name, Env.Binding binding) {
    return binding.name().equals(name) ? Exp.of(binding.value()) : new Exp.VarRef(binding.name());
  }

  private Definition made(String name, Definition.Kind kind, Exp term, @Nullable Type annotation) {
    Definition definition =
        new Definition(name, kind, term, ValueTypes.namesThrough(term, budget), annotation);
    users.add(definition);
    return definition;
  }

  /**
   * Takes in one of the program's definitions. That of a lambda is checked when it is needed, since
   * it may use later ones.
   */
  Definition define(Form.Define form, boolean isAbbreviation) {
    boolean waits =
        isAbbreviation || form.definesLambda() || form.kind() == Form.Define.Kind.IMPORT;
    Definition definition =
        made(
            form.name(),
            waits ? Definition.Kind.PROCEDURE : Definition.Kind.COMPUTED,
            form.exp(),
            form.annotation());
    if (!waits) {
      prepare(form.exp());
      check(List.of(definition));
    }
    Definition old = definitions.put(form.name(), definition);
    if (old != null) {
      values.lookAgain();
      users.outdate(old, definition);
    }
    return definition;
  }

  boolean hasLookedAt(Form.Define form) {
    return definitions.containsKey(form.name())
        || (users.existFor(form.name()) && globals.defines(form.name()));
  }

  /**
   * A computed procedure cannot be checked again before it has a value, so what it calls must keep
   * its type.
   */
  private void checkReplaced(Definition definition, @Nullable Span span) {
    definition.replaced.forEach(
        (name, before) -> {
          Type now = definition(name).type;
          boolean same =
              now != null
                  && (unifier.isPolymorphic(before)
                      ? text(before).equals(text(now))
                      : unifier.unify(before, unifier.instance(now)) == null);
          if (!same) {
            throw Failure.of(
                    ErrorKind.ILL_TYPED,
                    "{} was computed while {} had another type, and may still call it.",
                    definition.name,
                    name)
                .hint("Define " + name + " first, or use " + definition.name + " in a later cell.")
                .at(span);
          }
        });
  }

  private String text(Type type) {
    return printer.text(new TypeNames(unifier, Set.of()).of(unifier.instance(type)));
  }

  /** Finds the types of the names that a term uses, and gets ready for the term itself. */
  void prepare(Exp term) {
    unchecked(term.names()).forEach(this::settle);
    unifier.startWork();
    values.forgetSettled();
  }

  void settle(Definition definition) {
    if (definition.type == null) {
      Components.from(definition, each -> unchecked(each.mentions), this::check);
    }
  }

  private List<Definition> unchecked(Names names) {
    names.list().stream()
        .filter(name -> names.assigns(name) && definition(name).type == null)
        .forEach(assigned::add);
    return names.list().stream()
        .map(this::definition)
        .flatMap(
            each ->
                Stream.concat(
                    Stream.of(each), each.replaced.keySet().stream().map(this::definition)))
        .filter(each -> each.type == null)
        .toList();
  }

  /** An error is kept, and reported where the definition is used. */
  private void check(List<Definition> together) {
    unifier.startWork();
    values.forgetSettled();
    together.forEach(each -> each.type = requireNonNullElse(each.earlier, Type.Variable.fresh()));
    group = together;
    try {
      together.forEach(this::checkTerm);
    } catch (Failure failure) {
      if (failure.kind() != ErrorKind.ILL_TYPED) {
        throw failure;
      }
      together.forEach(each -> each.failure = failure);
    } finally {
      group = List.of();
    }
    boolean hasState =
        together.stream()
            .map(each -> each.mentions)
            .anyMatch(
                names ->
                    names.hasAssignment()
                        || names.contains("box")
                        || names.list().stream().anyMatch(name -> definition(name).hasState));
    for (Definition each : together) {
      each.hasState = hasState;
      if (assigned.contains(each.name)
          || (hasState
              && each.kind == Definition.Kind.COMPUTED
              && !(each.term instanceof Exp.Leaf))) {
        unifier.weaken(requireNonNull(each.type));
      }
    }
  }

  private void checkTerm(Definition definition) {
    Type type = requireNonNull(definition.type);
    TypeVariables variables =
        new TypeVariables(this, unifier, definition.kind == Definition.Kind.VALUE);
    Type annotation =
        definition.annotation == null ? null : variables.annotation(definition.annotation);
    Typing typing = variables.of(asSignature(definition.term), Map.of());
    definition.writtenVariables = variables.written().keySet();
    Prover prover = new Prover(unifier, printer, definition.writtenVariables);
    if (annotation != null) {
      prover.solve(
          new Equation(type, annotation, Equation.Reason.ANNOTATION, 0, typing, true), typing);
    }
    Equation whole =
        new Equation(
            type,
            typing.type,
            annotation == null ? Equation.Reason.FORM : Equation.Reason.DECLARATION,
            0,
            typing,
            false);
    if (annotation == null) {
      prover.solve(whole, typing);
    }
    prover.prove(typing);
    prover.solve(whole, typing);
    if (definition.kind != Definition.Kind.VALUE) {
      warnOfNarrowing(variables.written());
    }
  }

  private Type ofClosure(Exp term) {
    Typing typing = new TypeVariables(this, unifier, true).of(asSignature(term), Map.of());
    new Prover(unifier, printer, Set.of()).prove(typing);
    return typing.type;
  }

  /** A procedure of the library's has the type in the table, however it is written. */
  private static Exp asSignature(Exp term) {
    return term.label() != null && Builtins.ALL.isFromLibrary(term)
        ? Exp.VarRef.ofBuiltin(term.label())
        : term;
  }

  void warnOfNarrowing(Map<String, Type> written) {
    TypeNames names = new TypeNames(unifier, written.keySet());
    written.forEach(
        (name, unknown) -> {
          String found = printer.print(names.of(unknown), Printer.MAX_LENGTH).text();
          if (!found.equals(name)) {
            warnings.add(
                "The annotations say "
                    + name
                    + ", as if any type would do, but "
                    + name
                    + " has to be "
                    + found
                    + ".");
          }
        });
  }
}
