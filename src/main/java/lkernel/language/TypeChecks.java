package lkernel.language;

import java.util.List;
import java.util.function.BiPredicate;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.core.type.Type;
import lkernel.syntax.Printer;
import lkernel.types.TypeChecker;
import lkernel.view.Wording;
import lkernel.view.typing.TypesView;

/** How much of a cell is type checked before it runs. */
public enum TypeChecks {
  NONE,
  /** A form that has an annotation and is ill typed gets a warning. */
  ANNOTATED,
  /** Nothing runs unless every form is well typed, and each definition's type is shown. */
  ALL;

  /**
   * Gets ready to check forms that start from the definitions now in force. The check tells whether
   * it is final: see {@link #recheck}.
   */
  public BiPredicate<List<Form>, Console> prepare(Host host) {
    TypeChecker start = host.require(Capability.Types.class, "%type").types(host);
    Printer printer = host.printer();
    return (forms, console) -> {
      if (this == ALL) {
        List<TypeChecker.Typed> typed =
            start.warning(console::warn, console::warn).check(forms, form -> true);
        showDefinitions(typed, printer, console);
        return typed.stream().noneMatch(TypeChecker.Typed::replaces);
      }
      if (forms.stream().anyMatch(Form::hasAnnotation)) {
        warn(start.warning(console::warn, free -> {}), forms, printer, console);
      }
      return true;
    };
  }

  /**
   * Checks a form against the values that now exist. After a redefinition, only they show which
   * stored procedures use the name.
   */
  public static void recheck(Form form, Host host) {
    TypeChecker checker = host.require(Capability.Types.class, "%type").types(host).quiet();
    Failure failure =
        Result.attempt(() -> checker.check(List.of(form), each -> true).get(0).type().orThrow())
            .failure();
    if (failure != null && failure.kind() != ErrorKind.LIMIT) {
      throw failure;
    }
  }

  public static TypeChecks inForce(Host host) {
    return host.language()
        .capability(Capability.Types.class)
        .map(types -> types.typeChecks(host.settings()))
        .orElse(NONE);
  }

  private static void showDefinitions(
      List<TypeChecker.Typed> typed, Printer printer, Console console) {
    typed.forEach(each -> each.type().orThrow());
    List<TypeChecker.Typed> definitions =
        typed.stream().filter(each -> each.form() instanceof Form.Define).toList();
    if (!definitions.isEmpty()) {
      console.display(TypesView.of(definitions, printer));
    }
  }

  /** The program runs whatever comes of this, even if a type is too large to find. */
  private static void warn(
      TypeChecker checker, List<Form> forms, Printer printer, Console console) {
    Result<List<TypeChecker.Typed>> checked =
        Result.attempt(() -> checker.check(forms, Form::hasAnnotation));
    for (TypeChecker.Typed each : checked.orElse(List.of())) {
      if (each.type() instanceof Result.Failed<Type> failed) {
        Span span = failed.failure().span();
        console.warn(
            "Ill typed"
                + (span == null ? "" : " in " + span.source().name() + ", line " + span.line())
                + ": "
                + Wording.message(failed.failure(), printer)
                + " %type says more.");
      }
    }
  }
}
