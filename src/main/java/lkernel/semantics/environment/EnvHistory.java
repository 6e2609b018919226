package lkernel.semantics.environment;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.exp.Exp;
import lkernel.core.store.Snapshot;
import lkernel.core.store.Store;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.primitives.Globals;
import lkernel.semantics.Ending;
import org.jspecify.annotations.Nullable;

/**
 * What happened to the environments while some forms were evaluated.
 *
 * @param events the first is the start and the last the end
 * @param globals the names of the definitions that matter, oldest first
 * @param frames those of earlier cells that were within reach, then the new ones, all in order of
 *     creation
 * @param runs what ran in each new frame
 * @param reachable the frames that a definition or the result reaches at the end
 * @param ending null if the last form was no expression
 */
public record EnvHistory(
    List<Event> events,
    List<String> globals,
    List<Frame> frames,
    Map<Frame, Run> runs,
    Set<Frame> reachable,
    @Nullable Ending ending,
    Store store) {
  /** What an event does. */
  public enum Kind {
    START,
    FRAME,
    CLOSURE,
    DEFINITION,
    ASSIGNMENT,
    CHANGE,
    RETURN,
    END
  }

  /**
   * One event.
   *
   * @param exp the expression that causes it
   * @param in the environment of that expression
   * @param about the frame that is made, assigned in or left
   * @param subject the closure that is made, the value that is returned, or the name that is given
   *     a value
   */
  public record Event(
      Kind kind,
      @Nullable Exp exp,
      Frame in,
      Frame about,
      Object subject,
      Globals definitions,
      Snapshot contents) {
    public @Nullable Value definition(String name) {
      return definitions.definition(name);
    }
  }

  /** What is put in a mutable value of some kind, such as a box. */
  public record Change(String kind, Value content) {}

  /** The code that ran in a frame, and the environment that control returns to. */
  public record Run(Exp.Lambda block, Frame caller) {}

  /** Looks at variables and boxes as they were just after an event. */
  public <T> T after(Event event, Supplier<T> look) {
    return store.withoutEffect(
        () -> {
          store.restore(event.contents());
          return look.get();
        });
  }
}
