package lkernel.view.environment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.semantics.ValueCopy;
import lkernel.semantics.environment.EnvHistory;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import org.jspecify.annotations.Nullable;

/** What a diagram calls its frames and blocks, and how it writes what they hold. */
final class DiagramNames {

  private final EnvHistory history;
  private final Printer printer;
  private final Budget budget;
  private final Map<Frame, String> frames = new HashMap<>(Map.of(Frame.GLOBAL, "GE"));

  /** Blocks are told apart by their text, so one that is typed twice is listed once. */
  private final Map<String, String> blocksByText = new HashMap<>();

  private final IdentityHashMap<Exp.Lambda, String> blocksMet = new IdentityHashMap<>();
  private final Map<String, Exp.Lambda> blocks = new LinkedHashMap<>();

  DiagramNames(EnvHistory history, Printer printer, Budget budget) {
    this.history = history;
    this.printer = printer;
    this.budget = budget;
    history.frames().forEach(this::of);
  }

  String of(Frame frame) {
    return frames.computeIfAbsent(history.shown(frame), key -> "E" + frames.size());
  }

  /** Blocks are numbered as they are first asked for. */
  String block(Exp.Lambda lambda) {
    String name =
        blocksMet.computeIfAbsent(
            lambda,
            key ->
                blocksByText.computeIfAbsent(
                    code(lambda, Printer.MAX_LENGTH).text(),
                    text -> "B" + (blocksByText.size() + 1)));
    blocks.putIfAbsent(name, lambda);
    return name;
  }

  Map<String, Exp.Lambda> blocks() {
    return blocks;
  }

  /** A block's parameters and body. */
  Printout code(Exp.Lambda lambda, int length) {
    return printer.print(new Closure.Captioned(lambda, "", ""), length);
  }

  /** For the picture: the name of its procedure, and its code with each inner block as a number. */
  List<String> listing(Exp.Lambda block, int length, int columns) {
    return new BlockListing(blocksMet, budget).of(block, printer, length, columns);
  }

  String expression(Exp exp, int length) {
    return printer.print(exp, length).text();
  }

  /** {@code null} stands for the variable of a letrec that has no value yet. */
  String text(@Nullable Held held, int length) {
    if (held instanceof Operand operand) {
      return "<" + expression(operand.written(), length) + " " + of(operand.frame()) + ">";
    }
    return held == null
        ? "?"
        : printer.print(ValueCopy.of((Value) held, this::standIn, budget), length).text();
  }

  private Closure standIn(Closure closure) {
    String caption = "<" + block(closure.written()) + " " + of(closure.frame()) + ">";
    return new Closure.Captioned(closure.written(), caption, null);
  }

  boolean holdsClosure(Value value) {
    List<Closure> found = new ArrayList<>();
    ValueCopy.of(
        value,
        closure -> {
          found.add(closure);
          return closure;
        },
        budget);
    return !found.isEmpty();
  }
}
