package lkernel.view.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import lkernel.core.budget.Budget;
import lkernel.core.text.Words;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.semantics.Ending;
import lkernel.semantics.environment.EnvHistory;
import lkernel.syntax.Printer;
import lkernel.view.Wording;
import lkernel.view.diagram.ScenePicture;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * The view of {@code %diagram}. Its plain text has a line for each frame, then one for each block.
 */
public final class DiagramView {
  private static final int LONGEST_VALUE = 200;
  private static final int LONGEST_BLOCK = 2_000;

  private final EnvHistory history;
  private final DiagramNames names;
  private final Map<Frame, Value> returned = new HashMap<>();

  private final String ending;
  private final String text;

  /**
   * {@code mostOld} bounds the lines for frames that it did not see made; the others were bounded
   * as they were made.
   */
  public DiagramView(EnvHistory history, long mostOld, Printer printer, Budget budget) {
    this.history = history;
    this.names = new DiagramNames(history, printer, budget);
    history.events().stream()
        .filter(event -> event.kind() == EnvHistory.Kind.RETURN)
        .forEach(event -> returned.put(event.about(), (Value) event.subject()));
    List<String> lines = frameLines(mostOld);
    if (history.ending() instanceof Ending.Finished end) {
      ending = "value " + names.text(end.value(), LONGEST_BLOCK);
    } else {
      ending =
          history.ending() == null
              ? ""
              : Wording.stopped(
                  history.ending(), Words.count(history.runs().size(), "frame"), printer);
    }
    names
        .blocks()
        .forEach((name, block) -> lines.add(name + "  " + names.code(block, LONGEST_BLOCK).text()));
    lines.add("still reachable: " + reachable(mostOld));
    lines.add(ending);
    text = String.join("\n", lines).stripTrailing();
  }

  public String text() {
    return text;
  }

  public View picture(boolean stepwise) {
    return ScenePicture.of(new DiagramScene(history, names).scene(), text, ending, stepwise);
  }

  private List<String> frameLines(long mostOld) {
    EnvHistory.Event last = history.events().get(history.events().size() - 1);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "GE  "
                    + bindings(
                        history.variables(Frame.GLOBAL), name -> history.definition(name, last))));
    int old = history.frames().size() - history.runs().size();
    int oldSoFar = 0;
    for (Frame frame : history.frames()) {
      if (history.runs().containsKey(frame) || oldSoFar++ < mostOld) {
        lines.add(line(frame));
      } else if (oldSoFar == mostOld + 1) {
        lines.add(
            "… "
                + Words.count(old - mostOld, "more frame")
                + " from earlier cells; %limit shown N shows more");
      }
    }
    return lines;
  }

  private String line(Frame frame) {
    String line =
        names.of(frame)
            + "  "
            + bindings(history.variables(frame), name -> history.current(frame, name))
            + "  extends "
            + names.of(requireNonNull(frame.parent()));
    EnvHistory.Run run = history.runs().get(frame);
    if (run == null) {
      return line;
    }
    line += ", runs " + names.block(run.block());
    return returned.containsKey(frame)
        ? line
            + ", returns "
            + names.text(returned.get(frame), LONGEST_VALUE)
            + " to "
            + names.of(run.caller())
        : line;
  }

  private String bindings(List<String> variables, Function<String, @Nullable Held> held) {
    return variables.stream()
        .map(name -> name + " = " + names.text(held.apply(name), LONGEST_VALUE))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private String reachable(long mostOld) {
    List<String> alive =
        history.frames().stream().filter(history.reachable()::contains).map(names::of).toList();
    long most = Math.max(mostOld, mostOld + history.runs().size());
    return alive.isEmpty()
        ? "none"
        : alive.stream()
            .limit(most)
            .collect(Collectors.joining(", ", "", alive.size() > most ? ", …" : ""));
  }
}
