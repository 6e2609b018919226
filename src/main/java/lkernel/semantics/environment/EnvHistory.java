package lkernel.semantics.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.store.Snapshot;
import lkernel.core.store.Store;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.primitives.Globals;
import lkernel.semantics.Ending;
import org.jspecify.annotations.Nullable;

/**
 * What happened to the environments while some forms were evaluated.
 *
 * @param events the first is the start and the last the end
 * @param globals the definitions that matter, oldest first, each as it was first met
 * @param frames those of earlier cells that were within reach, then the new ones, all in order of
 *     creation
 * @param runs what ran in each new frame
 * @param reachable the frames that a definition or the result reaches at the end
 * @param merged for a frame, that of its body's definitions, if the two are drawn as one
 * @param ending null if the last form was no expression
 */
public record EnvHistory(
    List<Event> events,
    Map<String, Env.Binding> globals,
    List<Frame> frames,
    Map<Frame, Run> runs,
    Set<Frame> reachable,
    Map<Frame, Frame> merged,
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
    /** A call that {@code %show over} names has ended. */
    OVER,
    END
  }

  /**
   * One event.
   *
   * @param exp the expression that causes it
   * @param in the environment of that expression
   * @param about the frame that is made, assigned in or left
   * @param subject the closure that is made, the value that is returned, or the name that is given
   *     a value; at the start and after a call that is passed over, the serial of the latest frame
   */
  public record Event(
      Kind kind,
      @Nullable Exp exp,
      Frame in,
      Frame about,
      Object subject,
      Globals definitions,
      Snapshot contents) {}

  /** What is put in a mutable value of some kind, such as a box. */
  public record Change(String kind, Value content) {}

  /** The code that ran in a frame, and the environment that control returns to. */
  public record Run(Exp.Lambda block, Frame caller) {}

  /** The same, with the definitions of each body in the frame of its call, as SICP draws them. */
  public EnvHistory merging() {
    Map<Frame, Frame> inner = new HashMap<>();
    frames.stream()
        .filter(Frame::holdsDefinitions)
        .forEach(frame -> inner.put(requireNonNull(frame.parent()), frame));
    EnvHistory merging =
        new EnvHistory(
            new ArrayList<>(),
            globals,
            new ArrayList<>(frames),
            new LinkedHashMap<>(runs),
            reachable,
            inner,
            ending,
            store);
    merging.frames.removeIf(Frame::holdsDefinitions);
    merging.runs.keySet().removeIf(Frame::holdsDefinitions);
    for (Event event : events) {
      boolean entersOrLeaves = event.kind() == Kind.FRAME || event.kind() == Kind.RETURN;
      if (!entersOrLeaves || !event.about().holdsDefinitions()) {
        merging.events.add(
            new Event(
                event.kind(),
                event.exp(),
                merging.shown(event.in()),
                merging.shown(event.about()),
                event.subject(),
                event.definitions(),
                event.contents()));
      }
    }
    return merging;
  }

  /**
   * Null before it is defined. An earlier definition that is replaced unused, as when a cell is run
   * again, does not count.
   */
  public @Nullable Value definition(String name, Event at) {
    Env.Binding binding = at.definitions().binding(name);
    return binding == null || binding.size() < requireNonNull(globals.get(name)).size()
        ? null
        : at.definitions().definition(name);
  }

  /** The frame that is drawn for this one. */
  public Frame shown(Frame frame) {
    Frame parent = frame.parent();
    return parent != null && merged.get(parent) == frame ? parent : frame;
  }

  /** The variables that a frame is drawn with. */
  public List<String> variables(Frame frame) {
    if (frame == Frame.GLOBAL) {
      return List.copyOf(globals.keySet());
    }
    return Stream.of(frame, merged.getOrDefault(frame, frame))
        .flatMap(each -> each.names().stream())
        .distinct()
        .toList();
  }

  /** What one of them is now; null if it has no value yet. A definition replaces a parameter. */
  public @Nullable Held current(Frame frame, String variable) {
    Held defined = own(merged.getOrDefault(frame, frame), variable);
    return defined != null ? defined : own(frame, variable);
  }

  private static @Nullable Held own(Frame frame, String variable) {
    int index = frame.names().indexOf(variable);
    return index < 0 ? null : Reachable.current(frame.get(index));
  }

  /** Looks at variables and boxes as they were just after an event. */
  public <T> T after(Event event, Supplier<T> look) {
    return store.withoutEffect(
        () -> {
          store.restore(event.contents());
          return look.get();
        });
  }
}
