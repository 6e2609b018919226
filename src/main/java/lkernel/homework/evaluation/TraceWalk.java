package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lkernel.core.error.Failure;
import lkernel.homework.diagram.DiagramReader;
import lkernel.homework.diagram.FrameLine;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Correspondence;
import lkernel.homework.written.Passage;
import org.jspecify.annotations.Nullable;

/** Follows a written trace along the real one, and fails where it first leaves it. */
final class TraceWalk {
  private final List<TraceQuestion.Node> nodes;
  private final List<FrameLine> frames;
  private final Comparer comparer;
  private final Correspondence names = new Correspondence();
  private final Map<TraceQuestion.Node, Passage> written = new HashMap<>();

  /** The written evaluations that wait for a result, innermost first. */
  private final Deque<TraceQuestion.Node> waiting = new ArrayDeque<>();

  private final List<TraceQuestion.Node> jumps = new ArrayList<>();
  private TraceQuestion.@Nullable Node lastEnded;
  private int next;

  TraceWalk(List<TraceQuestion.Node> nodes, List<FrameLine> frames, Comparer comparer) {
    this.nodes = nodes;
    this.frames = frames;
    this.comparer = comparer;
  }

  void follow(List<TraceReader.Piece> pieces) {
    for (TraceReader.Piece piece : pieces) {
      Passage text = piece.text();
      switch (piece.kind()) {
        case EVALUATION -> evaluation(text);
        case RESULT -> result(text, piece.isAlone());
        case JUMP -> Optional.ofNullable(waiting.peek()).ifPresent(jumps::add);
        case FRAME -> frame(text);
        case ASIDE -> start(text, false);
      }
    }
    if (written.isEmpty()) {
      throw Passage.missing("The answer has no evaluation.");
    }
    TraceQuestion.Node left = firstNeeded(nodes.size());
    if (left == null
        && written.keySet().stream().allMatch(node -> node.index == 0 || node.isPlain)) {
      left = nodes.stream().skip(1).filter(node -> !node.isPlain).findFirst().orElse(null);
    }
    if (left != null) {
      throw leftOut(left);
    }
    endAllBut(null);
  }

  private Failure leftOut(TraceQuestion.Node left) {
    TraceQuestion.Node owner = left;
    while (owner.parent != null && !written.containsKey(owner)) {
      owner = owner.parent;
    }
    Passage line = written.get(owner);
    return line == null
        ? Passage.missing("The trace does not start with the expression of the question.")
        : line.wrong(
            ": an evaluation that "
                + line.quoted()
                + " needs is left out."
                + (isJumped(left)
                    ? " ==>* may shorten the inner parts, but not the outermost work."
                    : ""));
  }

  private boolean isJumped(TraceQuestion.Node node) {
    return jumps.stream().anyMatch(jump -> jump.holds(node));
  }

  /**
   * No jump passes over a call at the outermost level, since that is the work that is asked for.
   */
  private boolean isNeeded(TraceQuestion.Node node) {
    TraceQuestion.Node parent = node.parent;
    return parent == null
        || (!node.isPlain && (!isJumped(node) || (parent.chain.index == 0 && node.hasCall)));
  }

  private TraceQuestion.@Nullable Node firstNeeded(int end) {
    return nodes.subList(Math.min(next, end), end).stream()
        .filter(this::isNeeded)
        .findFirst()
        .orElse(null);
  }

  private void evaluation(Passage text) {
    if (start(text, true) || isRepeat(text)) {
      return;
    }
    TraceQuestion.Node needed = firstNeeded(nodes.size());
    if (written.isEmpty()) {
      throw text.wrong("is not the evaluation of the question's expression.");
    }
    if (needed != null && nodes.stream().skip(needed.index).anyMatch(later -> is(later, text))) {
      throw text.wrong(
          ": "
              + text.quoted()
              + " is evaluated, but only after something else that is not written.");
    }
    Passage comma = text.last(Passage.COMMA);
    boolean isElsewhere =
        comma != null && needed != null && comparer.sameTerm(needed.term, text.before(comma));
    if (!comparer.isTerm(comma == null ? text : text.before(comma))) {
      comparer.term(comma == null ? text : text.before(comma));
    }
    throw text.wrong(
        isElsewhere
            ? "has the right expression in the wrong environment."
            : ": " + text.quoted() + " is not what is evaluated next.");
  }

  /** A constant or a lookup may be written late, and an evaluation twice in a row. */
  private boolean isRepeat(Passage text) {
    for (TraceQuestion.Node node : nodes.subList(0, next)) {
      boolean isLate = node.isPlain && node.parent != null && waiting.contains(node.parent);
      if ((isLate || node.index == next - 1) && is(node, text)) {
        written.put(node, text);
        waiting.remove(node);
        waiting.push(node);
        return true;
      }
    }
    return false;
  }

  private boolean start(Passage text, boolean mayBePlain) {
    for (TraceQuestion.Node node : nodes.subList(next, nodes.size())) {
      if ((mayBePlain || !node.isPlain) && is(node, text)) {
        endAllBut(node);
        written.put(node, text);
        waiting.push(node);
        next = node.index + 1;
        return true;
      }
      if (isNeeded(node)) {
        break;
      }
    }
    return false;
  }

  private boolean is(TraceQuestion.Node node, Passage text) {
    Passage comma = text.last(Passage.COMMA);
    if (comma == null || !text.after(comma).text().matches("\\w+")) {
      return comparer.sameTerm(node.term, text);
    }
    return comparer.sameTerm(node.term, text.before(comma))
        && names.attempt(same -> same.test(node.frame, text.after(comma).text()));
  }

  /** An evaluation needs no result of its own if one within it has just had the same. */
  private void endAllBut(TraceQuestion.@Nullable Node within) {
    while (!waiting.isEmpty() && (within == null || !waiting.element().holds(within))) {
      TraceQuestion.Node node = waiting.pop();
      boolean isImplied =
          lastEnded != null
              && node.holds(lastEnded)
              && lastEnded.value.equals(node.value)
              && lastEnded.isPlain;
      if (!node.isPlain && !node.value.isEmpty() && !isImplied) {
        Passage line = requireNonNull(written.get(node));
        throw line.wrong(": the evaluation of " + line.quoted() + " never gets its result.");
      }
    }
  }

  private void result(Passage text, boolean isAlone) {
    while (isAlone
        && waiting.size() > 1
        && waiting.element().isPlain
        && !gives(waiting.element(), text)) {
      waiting.pop();
    }
    TraceQuestion.Node node = waiting.peek();
    boolean repeatsLast = isAlone && lastEnded != null && gives(lastEnded, text);
    if (node != null && gives(node, text) && !(repeatsLast && firstNeeded(node.end) != null)) {
      waiting.removeIf(each -> each.chain.equals(node.chain));
      lastEnded = node;
    } else if (!repeatsLast && !start(text, false)) {
      throw node == null
          ? text.wrong("has a result that no evaluation waits for.")
          : text.wrong(
              ": "
                  + text.quoted()
                  + " is not the result of "
                  + requireNonNull(written.get(node)).quoted()
                  + ".");
    }
  }

  private boolean gives(TraceQuestion.Node node, Passage text) {
    return node.value.isEmpty()
        ? text.is(ValueQuestion.ERROR)
        : names.attempt(same -> comparer.sameValue(node.value, text, same));
  }

  private boolean fits(FrameLine ours, FrameLine theirs, Correspondence pairs) {
    return pairs.attempt(same -> theirs.difference(ours, comparer, same) == null);
  }

  private void frame(Passage text) {
    for (FrameLine theirs : DiagramReader.read(text).frames()) {
      List<FrameLine> fitting =
          frames.stream().filter(ours -> fits(ours, theirs, names.copy())).limit(2).toList();
      if (fitting.isEmpty()) {
        throw text.wrong("is not a frame that this evaluation makes.");
      }
      // Of two calls with the same arguments, only a later line tells which one is meant.
      if (fitting.size() == 1) {
        fits(fitting.get(0), theirs, names);
      }
    }
  }
}
