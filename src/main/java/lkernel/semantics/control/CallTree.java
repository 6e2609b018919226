package lkernel.semantics.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Call;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Shortcuts;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Rules;
import lkernel.semantics.machine.State;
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

    private final int depth;
    private final List<Node> callees = new ArrayList<>();
    private @Nullable Exp result;
    private boolean replaced;

    private Node(Exp call, int depth) {
      this.call = call;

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
    return new Recorder(exp, rules, context, limit).record();
  }

  private static final class Recorder implements Observer {
    private final Context context;
    private final long limit;
    private final Machine machine;
    private final List<Node> roots = new ArrayList<>();

    /** The calls that are under way, by the continuation that each returns to. */
    private final IdentityHashMap<State.@Nullable Continuation, Node> pending =
        new IdentityHashMap<>();

    private long count;
    private int deepest;
    private boolean full;

    Recorder(Exp exp, Rules.Maker rules, Context context, long limit) {
      this.context = context;
      this.limit = limit;
      Context watched =
          context.with(new Shortcuts(false, context.shortcuts().over(), this::passOver));
      this.machine = new Machine(exp, rules.make(watched, context.effects()::print), watched, this);
    }

    CallTree record() {
      Result<Value> result = machine.run();
      return new CallTree(roots, count, deepest, full ? new Ending.Stopped() : Ending.of(result));
    }

    private Value passOver(Exp call, Context inner) {
      add(call);
      return context.shortcuts().evaluator().apply(call, inner);
    }

    @Override
    public void call(Call call) {
      add(call.asExp());
    }

    private void add(Exp call) {
      if (count >= limit) {
        full = true;
        throw Limit.SHOWN.exceeded(limit);
      }
      State.Continuation receiver = machine.state().receiver();
      Node caller = callerAt(receiver);
      Exp shown = call.with(List.of(), call.children().stream().map(this::shown).toList());
      Node node = new Node(shown, caller == null ? 1 : caller.depth + 1);
      Node replaced = pending.put(receiver, node);
      if (replaced != null) {
        replaced.replaced = true;
      }
      (caller == null ? roots : caller.callees).add(node);
      count++;
      deepest = Math.max(deepest, node.depth);
    }

    /** The innermost call that waits for the value. */
    private @Nullable Node callerAt(State.@Nullable Continuation receiver) {
      Node caller = null;
      for (State.Continuation top = receiver; top != null && caller == null; ) {
        top = top.waiting().receiver();
        caller = pending.get(top);
      }
      return caller;
    }

    @Override
    public void end(Rule rule, State state, Value value) {
      Node node = pending.remove(state.receiver());
      if (node != null) {
        node.result = shown(Exp.of(value));
      }
    }

    /** A procedure is shown by its name, and a box with what it holds now. */
    private Exp shown(Exp exp) {
      if (exp instanceof Exp.Lit lit) {
        return new Exp.Lit(context.copyOf(lit.value(), false));
      }
      return exp.label() != null ? new Exp.VarRef(exp.label()) : context.upToDate(exp);
    }
  }
}
