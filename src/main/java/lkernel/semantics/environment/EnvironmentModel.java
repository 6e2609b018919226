package lkernel.semantics.environment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.store.Location;
import lkernel.core.value.Cell;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.semantics.Context;
import lkernel.semantics.Note;
import lkernel.semantics.ValueCopy;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rules;
import lkernel.semantics.machine.Task;
import org.jspecify.annotations.Nullable;

/**
 * Runs the environment model. In a derivation it names the frames as they are first mentioned, and
 * notes each one that is made and each assignment.
 */
public final class EnvironmentModel implements Rules {
  private final Context context;
  private final EnvironmentRules rules;
  private final Map<Frame, String> names = new HashMap<>(Map.of(Frame.GLOBAL, "GE"));

  public EnvironmentModel(Context context, Consumer<String> output) {
    this(context, output, null);
  }

  /** A given listener hears of frames and assignments in place of the log. */
  EnvironmentModel(Context context, Consumer<String> output, @Nullable EnvListener given) {
    this.context = context;
    EnvListener listener =
        requireNonNullElse(given, context.log().isKept() ? new Noting() : EnvListener.NONE);
    this.rules =
        new EnvironmentRules(context, context.world(output, listener::changed), output, listener);
  }

  /** The value of an expression, or the error that absorbs it. */
  public static Result<Value> evaluate(Exp exp, Context context) {
    return new Machine(
            exp, new EnvironmentModel(context, context.effects()::print), context, Observer.NONE)
        .run();
  }

  @Override
  public Task eval(Exp exp, boolean deep, Frame frame) {
    return rules.eval(exp, frame);
  }

  @Override
  public String nameOf(Frame frame) {
    return names.computeIfAbsent(frame, key -> "E" + names.size());
  }

  @Override
  public Value copyOf(Value value) {
    return context.copyOf(
        value,
        closure ->
            new Closure.Captioned(
                ValueCopy.body(closure, true, context.budget()),
                "<Closure ",
                " " + nameOf(closure.frame()) + ">"));
  }

  @Override
  public Exp literal(Value value) {
    return rules.literal(value);
  }

  private final class Noting implements EnvListener {
    @Override
    public void madeFrame(Frame frame, Supplier<Exp.Lambda> block, Frame caller) {
      String parent = nameOf(requireNonNull(frame.parent()));
      List<Object> subjects = new ArrayList<>();
      StringJoiner template = new StringJoiner(", ", "{} = {", "} extends {}");
      for (int i = 0; i < frame.names().size(); i++) {
        subjects.add(frame.names().get(i));
        Held held = Reachable.current(frame.get(i));
        template.add(held instanceof Operand ? "{} = <{} {}>" : "{} = {}");
        subjects.addAll(
            held instanceof Operand operand
                ? List.of(operand.written(), nameOf(operand.frame()))
                : List.of(held == null ? "?" : copyOf((Value) held)));
      }
      subjects.add(0, nameOf(frame));
      subjects.add(parent);
      // An empty pair of braces would be taken for the place of a subject.
      context
          .log()
          .note(() -> new Note(template.setEmptyValue("{} = { } extends {}").toString(), subjects));
    }

    @Override
    public void assigned(Variable variable, Frame owner) {
      Value value = copyOf((Value) variable.read());
      context.log().note(() -> Note.of("{} := {} in {}", variable.name(), value, nameOf(owner)));
    }

    @Override
    public void changed(Location<Value> cell) {
      context
          .log()
          .note(
              () ->
                  Note.of(
                      "the {} holds {}",
                      cell.name(),
                      copyOf(requireNonNull(Cell.wholeOf(cell)).contents())));
    }
  }
}
