package lkernel.semantics.control;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Call;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Shortcuts;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Rules;
import lkernel.terms.Portrait;
import org.jspecify.annotations.Nullable;

/**
 * The calls of closures that an evaluation makes.
 *
 * @param calls those that no other call waits for
 */
public record CallTree(List<Node> calls, long count, int depth, Ending ending) {
  /**
   * A call. One that ends in a tail call has no result of its own, and that call is its next
   * sibling.
   */
  public static final class Node {
    private final Exp call;
    private final List<Node> siblings;
    private final int depth;
    private final List<Node> callees = new ArrayList<>();
    private @Nullable Exp result;
    private boolean replaced;

    private Node(Exp call, List<Node> siblings, int depth) {
      this.call = call;
      this.siblings = siblings;
      this.depth = depth;
    }

    public Exp call() {
      return call;
    }

    public List<Node> callees() {
      return Collections.unmodifiableList(callees);
    }

    public @Nullable Exp result() {
      return result;
    }

    public boolean endsInTailCall() {
      return replaced;
    }
  }

  public static CallTree of(Exp exp, Rules.Maker rules, Context context, long limit) {
    return new Recorder(context, limit).record(exp, rules);
  }

  private static final class Recorder implements Observer {
    /** A call that is under way, and how many evaluations were when it began. */
    private record Pending(Node node, int level) {}

    private final Context context;
    private final long limit;
    private final List<Node> roots = new ArrayList<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private int level;
    private long count;
    private int deepest;
    private boolean full;

    Recorder(Context context, long limit) {
      this.context = context;
      this.limit = limit;
    }

    CallTree record(Exp exp, Rules.Maker rules) {
      Shortcuts given = context.shortcuts();
      Context watched =
          context.with(
              new Shortcuts(
                  false,
                  given.over(),
                  (call, inner) -> {
                    add(call);
                    return given.evaluator().apply(call, inner);
                  }));
      Result<Value> result =
          new Machine(rules.make(watched, context.effects()::print), watched, this).run(exp);
      return new CallTree(roots, count, deepest, full ? new Ending.Stopped() : Ending.of(result));
    }

    @Override
    public void begin(Exp exp, boolean deep, Frame frame) {
      level++;
    }

    @Override
    public void call(Call call) {
      add(call.asExp());
    }

    private void add(Exp call) {
      if (count >= limit) {
        full = true;
        throw Limit.SHOWN.exceeded(limit).abort();
      }
      Pending caller = pending.peek();
      Exp shown = call.with(List.of(), call.children().stream().map(this::shown).toList());
      boolean isTail = caller != null && caller.level() == level;
      Node node =
          caller == null
              ? new Node(shown, roots, 1)
              : isTail
                  ? new Node(shown, caller.node().siblings, caller.node().depth)
                  : new Node(shown, caller.node().callees, caller.node().depth + 1);
      if (isTail) {
        pending.pop().node().replaced = true;
      }
      node.siblings.add(node);
      pending.push(new Pending(node, level));
      count++;
      deepest = Math.max(deepest, node.depth);
    }

    @Override
    public void end(Rule rule, Value value) {
      if (!pending.isEmpty() && pending.element().level() == level) {
        pending.pop().node().result = shown(Exp.of(value));
      }
      level--;
    }

    /** A procedure is shown by its name, and a box with what it holds now. */
    private Exp shown(Exp exp) {
      if (exp instanceof Exp.Lit lit) {
        return new Exp.Lit(Portrait.of(lit.value(), false, context.budget()));
      }
      return exp.label() != null ? new Exp.VarRef(exp.label()) : context.upToDate(exp);
    }
  }
}
