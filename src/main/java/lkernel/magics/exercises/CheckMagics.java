package lkernel.magics.exercises;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.homework.evaluation.Assumption;
import lkernel.homework.evaluation.ChainQuestion;
import lkernel.homework.evaluation.ProofQuestion;
import lkernel.homework.written.Comparer;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.marking.Marking;
import lkernel.magics.call.Asked;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** {@code %%check} and {@code %checked}. */
public final class CheckMagics {
  private static final List<Marking.Option> FOR_CHECK =
      List.of(Marking.Option.ANY, Marking.Option.COMPLETE);
  private static final List<Marking.Option> FOR_CHECKED =
      List.of(Marking.Option.STEPWISE, Marking.Option.ORDERED);

  private CheckMagics() {}

  public static List<Magic> all() {
    return List.of(
        Magic.forMarks(
                "%%check [any] [complete]",
                "Checks a reduction: a term, then terms after --> (one step), -->* (any number), =a (renaming), →β or →η. With any, a step may take any redex. With complete, a chain that stops early fails.",
                CheckMagics::check)
            .completing((cell, words) -> labels(FOR_CHECK)),
        Magic.forMarks(
                "%checked [stepwise] [ordered] E",
                "Fails unless a chain from E to its end has been accepted, under the settings in force. stepwise refuses a chain that jumps with -->*, and ordered one that leaves the order.",
                CheckMagics::checked)
            .completing((cell, words) -> cell.namesAnd(labels(FOR_CHECKED)))
            .asking(CheckMagics::ask),
        Magic.of(
                "%assume E = E",
                "In a question, just before or after %checked E -->* F: an equation that a step written = may use, such as an induction hypothesis.",
                call -> {
                  throw misplacedAssumption(call);
                })
            .asking(CheckMagics::ask));
  }

  private static List<String> labels(List<Marking.Option> options) {
    return options.stream().map(Marking.Option::label).toList();
  }

  private static Set<Marking.Option> options(Invocation call, List<Marking.Option> allowed) {
    Set<Marking.Option> options = EnumSet.noneOf(Marking.Option.class);
    for (String word = call.wordOf(labels(allowed));
        word != null;
        word = call.wordOf(labels(allowed))) {
      options.add(allowed.get(labels(allowed).indexOf(word)));
    }
    return options;
  }

  private static void check(Invocation call) {
    Set<Marking.Option> options = options(call, FOR_CHECK);
    if (!call.atEnd()) {
      throw call.error(
          "%%check takes only the words any and complete. The term goes on the next line.");
    }
    Cursor cursor = call.cursor();
    Host host = call.host();
    cursor.set(Cursor.Mode.AMONG_STEPS, true);
    Exp start = call.cell().runUpToExpression(cursor);
    if (start == null) {
      throw Failure.of(ErrorKind.UNFINISHED, "%%check needs a term to start from.")
          .at(cursor.here());
    }
    List<Working.Line> lines = new ArrayList<>();
    for (host.notation().skipBlank(cursor);
        cursor.peek() != Cursor.END;
        host.notation().skipBlank(cursor)) {
      int from = cursor.position();
      Claim claim = Arrows.read(cursor);
      lines.add(new Working.Line(claim, call.expressionAfterArrow(), cursor.spanFrom(from)));
    }
    Marking marking = host.require(Capability.Marks.class, call.spelling()).marking(host);
    call.cell().show(() -> View.ofText(marking.check(new Working(start, lines), options)));
  }

  private static void checked(Invocation call) {
    Set<Marking.Option> options = options(call, FOR_CHECKED);
    Exp start = call.expression();
    call.end();
    Marking marking =
        call.host().require(Capability.Marks.class, call.spelling()).marking(call.host());
    call.cell()
        .show(
            () -> {
              marking.confirm(start, options);
              return View.ofText("correct");
            });
  }

  private static Failure misplacedAssumption(Invocation call) {
    return call.error("%assume belongs in a %%question, just before or after %checked E -->* F.");
  }

  /** Reads {@code %checked}, with the assumptions on either side of it. */
  private static Asked ask(Invocation first) {
    Host host = first.host();
    host.require(Capability.Marks.class, first.spelling());
    first.cursor().set(Cursor.Mode.AMONG_STEPS, true);
    List<Assumed> assumed = new ArrayList<>();
    Invocation call = first;
    if (first.name().equals("assume")) {
      assume(first, assumed);
      call = first.next("checked");
      if (call == null) {
        throw misplacedAssumption(first);
      }
    }
    Set<Marking.Option> options = options(call, FOR_CHECKED);
    int from = call.cursor().position();
    Exp start = call.expression();
    Exp goal =
        Stream.of("-->*", "->*", "→*", "↠").anyMatch(call::accept)
            ? call.expressionAfterArrow()
            : null;
    String subject = call.textFrom(from);
    call.end();
    assume(call.next("assume"), assumed);
    if (goal == null && !assumed.isEmpty()) {
      throw misplacedAssumption(call);
    }
    if (goal == null) {
      return new Asked("%step " + subject, () -> new ChainQuestion(start, options, subject, host));
    }
    Predicate<String> isDefined = Set.copyOf(host.namesInScope())::contains;
    List<Assumption> assumptions =
        assumed.stream()
            .map(each -> Assumption.of(each.left(), each.right(), start, isDefined))
            .toList();
    String given =
        assumed.stream().map(each -> "\nassuming " + each.text()).collect(Collectors.joining());
    return new Asked(
        "", () -> new ProofQuestion(start, goal, assumptions, options, subject + given));
  }

  private record Assumed(Exp left, Exp right, String text) {}

  private static void assume(@Nullable Invocation first, List<Assumed> assumed) {
    for (Invocation call = first; call != null; call = call.next("assume")) {
      Exp left = call.expression();
      if (call.accept("=")) {
        assumed.add(new Assumed(left, call.expression(), call.arguments()));
      } else if (Comparer.valuesAreTerms(call.host())
          && "=".equals(Exp.nameOf(left.operator()))
          && left.children().size() == 3) {
        // The lambda calculus has read the whole equation as a comparison.
        assumed.add(new Assumed(left.children().get(1), left.children().get(2), call.arguments()));
      } else {
        throw call.error("%assume needs two terms with = between them.");
      }
      call.end();
    }
  }
}
