package lkernel.view.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.core.budget.Budget;
import lkernel.core.text.Words;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.semantics.Ending;
import lkernel.semantics.environment.EnvHistory;
import lkernel.semantics.environment.Reachable;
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

  private DiagramView(EnvHistory history, DiagramNames names) {
    this.history = history;
    this.names = names;
    history.events().stream()
        .filter(event -> event.kind() == EnvHistory.Kind.RETURN)
        .forEach(event -> returned.put(event.about(), (Value) event.subject()));
  }

  /**
   * {@code mostOld} bounds the lines for frames of earlier cells; the others were bounded as they
   * were made.
   */
  public static View of(
      EnvHistory history, long mostOld, boolean stepwise, Printer printer, Budget budget) {
    DiagramNames names = new DiagramNames(history.frames(), printer, budget);
    DiagramView view = new DiagramView(history, names);
    List<String> lines = view.frameLines(mostOld);
    String ending = "";
    if (history.ending() instanceof Ending.Finished end) {
      ending = "value " + names.text(end.value(), LONGEST_BLOCK);
    } else if (history.ending() != null) {
      ending =
          Wording.stopped(history.ending(), Words.count(history.runs().size(), "frame"), printer);
    }
    names
        .blocks()
        .forEach((name, block) -> lines.add(name + "  " + names.code(block, LONGEST_BLOCK).text()));
    lines.add("still reachable: " + view.reachable(mostOld));
    lines.add(ending);
    return ScenePicture.of(
        new DiagramScene(history, names).scene(),
        String.join("\n", lines).stripTrailing(),
        ending,
        stepwise);
  }

  private List<String> frameLines(long mostOld) {
    EnvHistory.Event last = history.events().get(history.events().size() - 1);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "GE  "
                    + bindings(history.globals(), i -> last.definition(history.globals().get(i)))));
    int old = history.frames().size() - history.runs().size();
    for (int i = 0; i < history.frames().size(); i++) {
      if (i < mostOld || i >= old) {
        lines.add(line(history.frames().get(i)));
      } else if (i == mostOld) {
        lines.add(
            "… "
                + Words.count(old - i, "more frame")
                + " from earlier cells; %limit shown N shows more");
      }
    }
    return lines;
  }

  private String line(Frame frame) {
    String line =
        names.of(frame)
            + "  "
            + bindings(frame.names(), i -> Reachable.current(frame.get(i)))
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

  private String bindings(List<String> variables, IntFunction<@Nullable Held> held) {
    return IntStream.range(0, variables.size())
        .mapToObj(i -> variables.get(i) + " = " + names.text(held.apply(i), LONGEST_VALUE))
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
