package lkernel.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Words;
import lkernel.core.type.Type;
import lkernel.primitives.Globals;
import lkernel.syntax.Printer;
import lkernel.terms.LetCopies;
import lkernel.types.unification.TypeNames;
import org.jspecify.annotations.Nullable;

/**
 * Finds the types of programs, under the definitions in force. Nothing is evaluated.
 *
 * @param abbreviates whether a definition stands for its term, as in the lambda calculus
 * @param warnOfFree gets the warning about names that are not defined
 */
public record TypeChecker(
    Globals globals,
    boolean abbreviates,
    Printer printer,
    Budget budget,
    Consumer<String> warn,
    Consumer<String> warnOfFree) {

  /**
   * A form with its type, or else with its error.
   *
   * @param replaces whether it defines a name whose earlier meaning the check had relied on
   */
  public record Typed(Form form, Result<Type> type, boolean replaces) {}

  /**
   * A derivation, as far as it goes. {@code shown} gives each of its types as it is to be printed.
   */
  public record Derived(Typing root, UnaryOperator<Type> shown, @Nullable Failure failure) {}

  public TypeChecker warning(Consumer<String> listener, Consumer<String> ofFree) {
    return new TypeChecker(globals, abbreviates, printer, budget, listener, ofFree);
  }

  public TypeChecker quiet() {
    return warning(ignored -> {}, ignored -> {});
  }

  /** Runs a check, again if it finds too late that a name is assigned. */
  <T> T checking(Globals under, Function<GlobalTypes, T> check) {
    Set<String> assigned = new HashSet<>();
    while (true) {
      GlobalTypes types = new GlobalTypes(under, assigned, printer, budget);
      try {
        T result = check.apply(types);
        types.warnings.forEach(warn);
        if (!types.free.isEmpty()) {
          warnOfFree.accept(
              Words.are(List.copyOf(types.free)) + " not defined, so the type is an unknown.");
        }
        return result;
      } catch (GlobalTypes.Assigned late) {
        budget.poll();
      }
    }
  }

  /** The forms that are asked about, each after those before it. */
  public List<Typed> check(List<Form> forms, Predicate<Form> asked) {
    List<Typed> typed =
        checking(globals, types -> new ProgramCheck(types, abbreviates).check(forms, asked));
    for (int i = 0; i < typed.size(); i++) {
      Form form = typed.get(i).form();
      Failure failure = typed.get(i).type().failure();
      if (failure != null) {
        typed.set(i, new Typed(form, new Result.Failed<>(blamingLet(failure, forms, form)), false));
        break;
      }
    }
    return typed;
  }

  /**
   * Says so if the form would be well typed with a copy of each let-bound procedure at each use.
   */
  private Failure blamingLet(Failure failure, List<Form> forms, Form failing) {
    boolean isCause =
        failure.kind() == ErrorKind.ILL_TYPED
            && Result.attempt(() -> passesWithCopies(forms, failing)).orElse(false);
    return isCause
        ? failure.hint(
            "A variable of let or letrec has one type in its whole body. Only a top-level definition is polymorphic.")
        : failure;
  }

  private boolean passesWithCopies(List<Form> forms, Form failing) {
    Form copied = failing.with(LetCopies.of(failing.exp()));
    List<Form> changed =
        forms.stream().map(form -> ProgramCheck.isSame(form, failing) ? copied : form).toList();
    Function<GlobalTypes, List<Typed>> check =
        types -> new ProgramCheck(types, abbreviates).check(changed, form -> true);
    return quiet().checking(globals, check).stream()
        .anyMatch(
            each -> ProgramCheck.isSame(each.form(), copied) && each.type().failure() == null);
  }

  public Derived derive(Exp exp) {
    Derived derived =
        checking(
            globals,
            types -> {
              types.prepare(exp);
              TypeVariables variables = new TypeVariables(types, types.unifier, false);
              Typing root = variables.of(exp, Map.of());
              Prover prover = new Prover(types.unifier, printer, variables.written().keySet());
              Failure failure = ProgramCheck.attempt(() -> prover.prove(root)).failure();
              types.warnOfNarrowing(failure == null ? variables.written() : Map.of());
              TypeNames names = new TypeNames(types.unifier, variables.written().keySet());
              ProgramCheck.printable(names.of(root.type), printer);
              return new Derived(root, names::of, failure);
            });
    Form form = new Form.Evaluate(exp);
    return derived.failure() == null
        ? derived
        : new Derived(
            derived.root(), derived.shown(), blamingLet(derived.failure(), List.of(form), form));
  }

  /** The course's four stages. */
  public Stages infer(Exp exp, long mostRows) {
    Stages stages = checking(globals, types -> new Inference(types).work(exp, mostRows));
    Failure failure = stages.solving().failed() ? derive(exp).failure() : null;
    return stages.failing(failure);
  }

  /**
   * The type of an expression under some assumptions alone. Their variables stand for every type,
   * and so do those of {@code claimed}.
   */
  public Result<Type> under(Map<String, Type> assumptions, Exp exp, @Nullable Type claimed) {
    Map<String, Type> rigid = new HashMap<>();
    UnaryOperator<Type> fixed =
        type ->
            type.replacing(
                variable -> rigid.computeIfAbsent(variable.name(), name -> Type.of(name, null)));
    Map<String, Type> assumed = new LinkedHashMap<>(assumptions);
    assumed.replaceAll((name, type) -> fixed.apply(type));
    Type wanted = claimed == null ? null : fixed.apply(claimed);
    return ProgramCheck.attempt(
        () ->
            checking(
                Globals.none(),
                types -> {
                  TypeVariables variables = new TypeVariables(types, types.unifier, false);
                  rigid.forEach(variables::fix);
                  Typing root = variables.of(exp, assumed);
                  if (!types.free.isEmpty()) {
                    throw Failure.of(
                        ErrorKind.ILL_TYPED,
                        "Nothing is assumed about {}.",
                        Words.series(List.copyOf(types.free), "or"));
                  }
                  Prover prover = new Prover(types.unifier, printer, variables.written().keySet());
                  prover.prove(root);
                  Type type =
                      new TypeNames(types.unifier, variables.written().keySet()).of(root.type);
                  if (wanted != null && types.unifier.unify(root.type, wanted) != null) {
                    throw Failure.of(
                        ErrorKind.ILL_TYPED,
                        "Its type is {}, which is not {}.",
                        printer.text(type),
                        printer.text(wanted));
                  }
                  return type;
                }));
  }
}
