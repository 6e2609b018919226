package lkernel.repl.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Call;
import lkernel.core.text.Span;
import lkernel.core.text.Spelling;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.syntax.Printer;
import lkernel.terms.Sharing;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;

/** Words a failure for a student: where it is, which calls were pending, and what to try. */
public final class Traceback {

  private static final int LONGEST_CALL = 70;
  private static final int CONTEXT = 60;
  private static final int MOST_FAILURES = 100;

  private final Host host;

  /** This printer ignores the interrupt, so that an interrupt can be reported. */
  private final Printer printer;

  public Traceback(Host host) {
    this.host = host;
    this.printer = host.notation().printer(Budget.unlimited());
  }

  /** The first failure gives the name and the message, and the others follow in its details. */
  public Reply.Failed report(List<Failure> failures) {
    Reply.Failed first = report(failures.get(0));
    List<String> lines = new ArrayList<>(first.details());
    for (Failure failure : failures.subList(1, Math.min(failures.size(), MOST_FAILURES))) {
      Reply.Failed next = report(failure);
      lines.add(next.name() + ": " + next.message());
      lines.addAll(next.details());
    }
    if (failures.size() > MOST_FAILURES) {
      lines.add("… and " + Words.number(failures.size() - MOST_FAILURES) + " more");
    }
    return new Reply.Failed(first.name(), first.message(), lines);
  }

  public Reply.Failed report(Failure failure) {
    List<String> lines = new ArrayList<>();
    if (failure.span() != null) {
      lines.add("  " + where(failure.span()) + ":");
      lines.addAll(excerpt(failure.span()));
    }
    Call call = Call.pendingAt(failure);
    if (call != null) {
      lines.addAll(pendingCalls(call));
    }
    Exp.undefinedIn(failure)
        .flatMap(name -> unboundHint(name, call))
        .ifPresent(hint -> lines.add("Hint: " + hint));
    failure.hints().forEach(hint -> lines.add("Hint: " + hint));
    return new Reply.Failed(
        failure.kind().label(), Wording.message(failure, printer), List.copyOf(lines));
  }

  private static String where(Span span) {
    return span.source().name() + ", line " + span.line();
  }

  /** The source line, or the part of a long one near the span, over a row of carets. */
  private static List<String> excerpt(Span span) {
    String text = span.source().text();
    int end = Math.max(span.start(), Math.min(span.end(), span.lineEnd()));
    int from = Math.max(span.lineStart(), span.start() - CONTEXT);
    from += from < span.start() && Character.isLowSurrogate(text.charAt(from)) ? 1 : 0;
    String before =
        (from > span.lineStart() ? "…" : "") + visible(text.substring(from, span.start()));
    String marked = visible(Words.cut(text.substring(span.start(), end), CONTEXT));
    String after =
        end - span.start() > CONTEXT
            ? ""
            : visible(Words.cut(text.substring(end, span.lineEnd()), CONTEXT));
    return List.of(
        "    " + before + marked + after,
        "    "
            + " ".repeat(Words.columns(before))
            + "^".repeat(Math.max(1, Words.columns(marked))));
  }

  private static String visible(String text) {
    return text.replaceAll("\\p{Cntrl}", " ").replaceAll("\\p{Cf}", "");
  }

  private List<String> pendingCalls(Call innermost) {
    List<String> lines = new ArrayList<>(List.of("  Pending calls, innermost first:"));
    Call call = innermost;
    for (int shown = 0; call != null && shown < Call.MOST_SHOWN; shown++, call = call.caller()) {
      Exp whole = call.asExp();
      String text =
          printer
              .print(
                  Result.attempt(() -> Sharing.settle(whole, Budget.forMessage())).orElse(whole),
                  LONGEST_CALL)
              .text();
      lines.add("    " + text + (call.site() == null ? "" : "  ; " + where(call.site())));
    }
    if (call != null) {
      lines.add("    … and " + Words.number(call.depth()) + " more");
    }
    return lines;
  }

  private Optional<String> unboundHint(String name, @Nullable Call call) {
    Optional<String> explanation = host.language().documentation().explainUnbound(name, host);
    if (explanation.isPresent()) {
      return explanation;
    }
    if (name.startsWith("%")) {
      return Optional.of("A magic starts a line of its own, outside any form.");
    }
    List<String> known = new ArrayList<>(call == null ? List.of() : call.procedure().binders());
    known.addAll(host.namesInScope());
    return Optional.ofNullable(Spelling.nearest(name, known))
        .map(nearest -> "Did you mean " + nearest + "?");
  }
}
