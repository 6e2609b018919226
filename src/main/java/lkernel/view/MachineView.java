package lkernel.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.control.MachineRun;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.view.listing.Steps;
import lkernel.view.listing.Worksheet;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * The states of the machine. Plain text writes the continuation as one term with a hole, and HTML
 * draws it as a stack.
 */
public record MachineView(Printer printer, boolean stepwise) {
  private static final int LONGEST = 400;
  private static final int MOST_FRAMES = 14;

  public View of(MachineRun run) {
    List<Steps.Row> lines = new ArrayList<>();
    List<Worksheet.Row> rows = new ArrayList<>();
    Map<String, String> environments = new HashMap<>();
    MachineRun.Waiting before = null;
    for (MachineRun.Row state : run.states()) {
      List<String> notes =
          new Caption("", "", List.of(), state.output(), Wording.notes(state.notes(), printer))
              .notes();
      notes.stream()
          .filter(note -> note.matches("(?s)E\\d+ = .*"))
          .forEach(note -> environments.put(note.substring(0, note.indexOf(' ')), note));
      Printout text =
          state.exp() != null
              ? printer.print(state.exp(), LONGEST).between("eval ", "  in " + state.environment())
              : printer.print(requireNonNull(state.value()), LONGEST).between("return ", "");
      lines.add(
          new Steps.Row(
              lines.size(),
              (length, tooLong) ->
                  Printout.joined("", List.of(text, term(state.continuation())), "  then", ""),
              notes.isEmpty() ? null : new Caption(String.join(", ", notes)),
              List.of()));
      boolean grew =
          size(state.continuation()) > 0
              && !isSame(state.continuation(), before)
              && state.exp() != null;
      List<Worksheet.Entry> made =
          notes.stream().map(note -> new Worksheet.Entry("", Printout.of(note), true)).toList();
      List<Worksheet.Entry> beside =
          !made.isEmpty() || !environments.containsKey(state.environment())
              ? made
              : List.of(
                  new Worksheet.Entry(
                      "",
                      Printout.of(requireNonNull(environments.get(state.environment()))),
                      false));
      boolean fails =
          rows.size() == run.states().size() - 1
              && run.ending() instanceof Ending.Failed
              && state.exp() != null;
      rows.add(
          new Worksheet.Row(
              rows.size(),
              text,
              gauge(size(state.continuation())),
              fails,
              () ->
                  List.of(
                      stack(state.continuation(), grew),
                      new Worksheet.Section(beside.isEmpty() ? " " : "environment", beside))));
      before = state.continuation();
    }
    String ending = ending(run);
    if (rows.isEmpty()) {
      return View.ofText(ending);
    }
    View plain = new Steps(lines, ending, "", false, false).view();
    return new View(
        plain.text(),
        new Worksheet(List.of(), "", rows, "", List.of(Printout.of(ending)), stepwise)
            .view()
            .html(),
        plain.latex());
  }

  @SuppressWarnings("ReferenceEquality") // A frame's own equals would walk all below it.
  private static boolean isSame(MachineRun.@Nullable Waiting a, MachineRun.@Nullable Waiting b) {
    return a == b;
  }

  private static int size(MachineRun.@Nullable Waiting continuation) {
    return continuation == null ? 0 : continuation.size();
  }

  /** A square for each frame, so that the whole listing shows the continuation grow and shrink. */
  private static String gauge(int frames) {
    return frames > MOST_FRAMES ? frames + " " + "■".repeat(MOST_FRAMES) : "■".repeat(frames);
  }

  private Printout term(MachineRun.@Nullable Waiting continuation) {
    Exp term = MachineRun.HOLE;
    MachineRun.Waiting frame = continuation;
    for (int shown = 0; frame != null && shown < MOST_FRAMES; shown++, frame = frame.outer()) {
      term = frame.form().withChild(frame.hole(), term);
    }
    return frame == null
        ? printer.print(term, LONGEST)
        : printer.print(term, LONGEST).amidEllipses();
  }

  /** The oldest frame comes first, so that none moves while the stack grows. */
  private Worksheet.Section stack(MachineRun.@Nullable Waiting continuation, boolean grew) {
    Deque<Worksheet.Entry> entries = new ArrayDeque<>();
    MachineRun.Waiting frame = continuation;
    for (; frame != null && entries.size() < MOST_FRAMES; frame = frame.outer()) {
      entries.push(
          new Worksheet.Entry(
              frame.environment(),
              printer.print(frame.form(), LONGEST),
              grew && entries.isEmpty()));
    }
    String older = frame == null ? "" : ", after " + Words.count(frame.size(), "older frame");
    String heading = continuation == null ? "continuation: empty" : "continuation" + older;
    return new Worksheet.Section(heading, List.copyOf(entries), Worksheet.Style.STACK);
  }

  private String ending(MachineRun run) {
    String held = "the continuation held at most " + Words.count(run.mostFrames(), "frame");
    if (run.ending() instanceof Ending.Finished end) {
      return "value " + printer.print(end.value(), LONGEST).text() + "; " + held;
    }
    return run.ending() instanceof Ending.Failed
        ? "stuck; " + held
        : held
            + "; "
            + Wording.stopped(
                run.ending(), Words.count(Math.max(0, run.states().size() - 1), "step"), printer);
  }
}
