package lkernel.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Result;
import lkernel.core.program.Form;
import lkernel.core.type.Type;
import lkernel.syntax.Printer;
import lkernel.types.unification.TypeNames;
import lkernel.types.unification.Unifier;
import org.jspecify.annotations.Nullable;

/** Checks the forms of a program in turn. */
final class ProgramCheck {
  /** A form that was asked about. Its type may still narrow, so it is named at the end. */
  private static final class Asked {
    final Form form;
    @Nullable Definition definition;
    @Nullable Result<Type> type;
    Set<String> written = Set.of();
    boolean replaces;

    Asked(Form form) {
      this.form = form;
    }
  }

  private final GlobalTypes types;
  private final boolean abbreviates;
  private final List<Asked> waiting = new ArrayList<>();

  ProgramCheck(GlobalTypes types, boolean abbreviates) {
    this.types = types;
    this.abbreviates = abbreviates;
  }

  /** Forms are records, whose own equals could take exponential time. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(Form a, Form b) {
    return a == b;
  }

  /** The result, or a type error. Any other failure goes on. */
  static <T> Result<T> attempt(Supplier<T> check) {
    Result<T> result = Result.attempt(check);
    if (result instanceof Result.Failed<T> failed
        && failed.failure().kind() != ErrorKind.ILL_TYPED) {
      throw failed.failure();
    }
    return result;
  }

  List<TypeChecker.Typed> check(List<Form> forms, Predicate<Form> isAsked) {
    List<Asked> all = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    for (Form form : forms) {
      Asked asked = new Asked(form);
      if (form instanceof Form.Define definition) {
        if (!defined.add(definition.name())) {
          settleWaiting();
        }
        asked.replaces = types.hasLookedAt(definition);
        asked.definition = types.define(definition, abbreviates);
      }
      if (isAsked.test(form)) {
        all.add(asked);
        if (asked.definition != null) {
          waiting.add(asked);
        } else {
          asked.type = attempt(() -> expression(asked));
        }
      }
    }
    settleWaiting();
    return all.stream().map(this::named).collect(Collectors.toCollection(ArrayList::new));
  }

  private Type expression(Asked asked) {
    types.prepare(asked.form.exp());
    TypeVariables variables = new TypeVariables(types, types.unifier, false);
    Typing typing = variables.of(asked.form.exp(), Map.of());
    asked.written = variables.written().keySet();
    new Prover(types.unifier, types.printer, asked.written).prove(typing);
    types.warnOfNarrowing(variables.written());
    return typing.type;
  }

  private void settleWaiting() {
    for (Asked asked : waiting) {
      Definition definition = requireNonNull(asked.definition);
      types.settle(definition);
      asked.written = definition.writtenVariables;
      asked.type =
          definition.failure != null
              ? new Result.Failed<>(definition.failure)
              : new Result.Ok<>(requireNonNull(definition.type));
    }
    waiting.clear();
  }

  private TypeChecker.Typed named(Asked asked) {
    types.unifier.startWork();
    return new TypeChecker.Typed(
        asked.form,
        asked.type instanceof Result.Ok<Type> ok
            ? new Result.Ok<>(
                printable(
                    new TypeNames(types.unifier, asked.written).of(ok.value()), types.printer))
            : requireNonNull(asked.type),
        asked.replaces);
  }

  /** A type that is too large to print is an error, since a part of a type says nothing. */
  static Type printable(Type type, Printer printer) {
    if (printer.print(type, Printer.MAX_LENGTH).isCut()) {
      throw Unifier.tooLarge();
    }
    return type;
  }
}
