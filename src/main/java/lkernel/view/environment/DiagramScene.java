package lkernel.view.environment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.data.HashTable;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.core.value.Compound;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.semantics.environment.EnvHistory;
import lkernel.view.diagram.Scene;
import org.jspecify.annotations.Nullable;

/** Chooses what the picture of a history has room for, and follows that from event to event. */
final class DiagramScene {
  private static final int MOST_FRAMES = 24;
  private static final int FEWEST_AT_THE_ENDS = 4;
  private static final int MOST_CLOSURES = 24;
  private static final int MOST_CELLS = 16;
  private static final int MOST_VARIABLES = 24;
  private static final int MOST_STEPS = 300;
  private static final int LONGEST_VALUE = 26;
  private static final int LONGEST_NAME = 16;
  private static final int LONGEST_RETURN = 14;
  private static final int LONGEST_EXPRESSION = 44;
  private static final int LONGEST_BLOCK = 600;

  /**
   * A slot, and how to read it. A letrec's variable is shown while it is empty, and a definition is
   * not.
   */
  private record Watched(
      Scene.Slot slot, Function<EnvHistory.Event, @Nullable Held> read, boolean existsEmpty) {}

  private final EnvHistory history;
  private final DiagramNames names;
  private final Set<Frame> drawn = new LinkedHashSet<>(List.of(Frame.GLOBAL));
  private final List<EnvHistory.Event> events;
  private final Map<Frame, Integer> returnSteps = new HashMap<>();
  private final List<Scene.Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
  private final List<Watched> watched = new ArrayList<>();

  private final SharedData shared;
  private int step;

  DiagramScene(EnvHistory history, DiagramNames names) {
    this.history = history;
    this.names = names;
    List<Frame> frames = history.frames();
    Set<Frame> chosen = new HashSet<>();
    // A few of the first and the last always stay. Then live frames come before dead ones.
    for (Stream<Frame> candidates :
        List.of(
            fromBothEnds(frames).limit(FEWEST_AT_THE_ENDS),
            fromBothEnds(frames.stream().filter(history.reachable()::contains).toList()),
            fromBothEnds(frames))) {
      candidates.takeWhile(frame -> chosen.size() < MOST_FRAMES).forEach(chosen::add);
    }
    frames.stream().filter(chosen::contains).forEach(drawn::add);
    this.shared =
        new SharedData(
            List.of(values(frame -> true), values(history.reachable()::contains)), MOST_CELLS);
    List<EnvHistory.Event> seen =
        history.events().stream().filter(event -> drawn.contains(event.about())).toList();
    int lastOver =
        seen.stream().map(EnvHistory.Event::kind).toList().lastIndexOf(EnvHistory.Kind.OVER);
    // Assignments can go on long after the frames that are drawn; each frame's own events stay.
    this.events =
        IntStream.range(0, seen.size())
            .filter(
                i ->
                    i < MOST_STEPS / 2
                        || i >= seen.size() - MOST_STEPS / 2
                        || seen.get(i).kind() == EnvHistory.Kind.FRAME
                        || i == lastOver
                        || seen.get(i).kind() == EnvHistory.Kind.RETURN)
            .mapToObj(seen::get)
            .toList();
    IntStream.range(0, events.size())
        .filter(i -> events.get(i).kind() == EnvHistory.Kind.RETURN)
        .forEach(i -> returnSteps.put(events.get(i).about(), i));
  }

  /** What the definitions and some of the frames hold at the end. */
  private List<Value> values(Predicate<Frame> counts) {
    EnvHistory.Event last = history.events().get(history.events().size() - 1);
    Stream<@Nullable Held> locals =
        drawn.stream()
            .skip(1)
            .filter(counts)
            .flatMap(
                frame ->
                    history.variables(frame).stream().map(name -> history.current(frame, name)));
    return Stream.concat(
            history.variables(Frame.GLOBAL).stream().map(name -> history.definition(name, last)),
            locals)
        .filter(Value.class::isInstance)
        .map(Value.class::cast)
        .toList();
  }

  /** The first, the last, the second, the one before last, and so on. */
  private static Stream<Frame> fromBothEnds(List<Frame> frames) {
    return IntStream.range(0, frames.size())
        .mapToObj(i -> frames.get(i % 2 == 0 ? i / 2 : frames.size() - 1 - i / 2));
  }

  Scene scene() {
    List<Scene.Step> steps = new ArrayList<>();
    for (step = 0; step < events.size(); step++) {
      steps.add(history.after(events.get(step), this::takeStep));
    }
    Map<String, IntFunction<List<String>>> code = new LinkedHashMap<>();
    names
        .blocks()
        .forEach(
            (name, block) ->
                code.put(name, columns -> names.listing(block, LONGEST_BLOCK, columns)));
    List<String> omitted =
        history.frames().stream().filter(frame -> !drawn.contains(frame)).map(names::of).toList();
    return new Scene(nodes, steps, code, leftOut(omitted));
  }

  private static String leftOut(List<String> frames) {
    return switch (frames.size()) {
      case 0 -> "";
      case 1 -> "1 frame is left out: " + frames.get(0) + ".";
      default ->
          "%s are left out, from %s to %s."
              .formatted(
                  Words.count(frames.size(), "frame"),
                  frames.get(0),
                  frames.get(frames.size() - 1));
    };
  }

  private Scene.Step takeStep() {
    EnvHistory.Event event = events.get(step);
    switch (event.kind()) {
      case START, OVER ->
          drawn.stream()
              .filter(
                  frame ->
                      !history.runs().containsKey(frame)
                          && frame.serial() <= (Long) event.subject()
                          && !positions.containsKey(frame))
              .forEach(this::add);
      case FRAME -> add(event.about());
      case CLOSURE -> nodeFor((Closure) event.subject());
      default -> {}
    }
    // Looking at a slot may add a pair, and with it more slots.
    for (int i = 0; i < watched.size(); i++) {
      look(watched.get(i), event);
    }
    Frame current = event.kind() == EnvHistory.Kind.FRAME ? event.about() : event.in();
    return new Scene.Step(
        names.of(event.in()),
        event.exp() == null ? "" : names.expression(event.exp(), LONGEST_EXPRESSION),
        effect(event),
        event.kind() == EnvHistory.Kind.END ? Scene.NOWHERE : positionOf(current));
  }

  private String effect(EnvHistory.Event event) {
    String frame = names.of(event.about());
    return switch (event.kind()) {
      case START -> "the start";
      case FRAME -> "makes " + frame;
      case CLOSURE -> "makes " + names.text((Closure) event.subject(), LONGEST_VALUE);
      case DEFINITION -> "defines " + event.subject();
      case ASSIGNMENT -> "sets " + event.subject() + " in " + frame;
      case CHANGE -> changed((EnvHistory.Change) event.subject());
      case RETURN -> "returns " + returned(event);
      case OVER -> "is passed over";
      case END -> "the end";
    };
  }

  private String changed(EnvHistory.Change change) {
    return "puts " + names.text(change.content(), LONGEST_RETURN) + " in a " + change.kind();
  }

  private String returned(EnvHistory.Event event) {
    // Half of a #<promise> says nothing, and makes the picture wider.
    return names.text((Value) event.subject(), LONGEST_RETURN).replaceFirst(" #<[^>]*…$", " …")
        + " to "
        + names.of(requireNonNull(history.runs().get(event.about())).caller());
  }

  private int positionOf(@Nullable Object thing) {
    return positions.getOrDefault(thing, Scene.NOWHERE);
  }

  private int place(Object thing, Scene.Node node) {
    positions.put(thing, nodes.size());
    nodes.add(node);
    return nodes.size() - 1;
  }

  private void add(Frame frame) {
    List<String> variables = history.variables(frame);
    List<Scene.Slot> slots = new ArrayList<>();
    for (String name : variables.subList(0, Math.min(variables.size(), MOST_VARIABLES))) {
      slots.add(
          watch(
              name,
              event ->
                  frame == Frame.GLOBAL
                      ? history.definition(name, event)
                      : history.current(frame, name),
              frame.names().contains(name)));
    }
    if (variables.size() > slots.size()) {
      slots.add(
          new Scene.Slot(
              "…",
              List.of(
                  new Scene.Content(
                      step, variables.size() - slots.size() + " more", Scene.NOWHERE))));
    }
    EnvHistory.Run run = history.runs().get(frame);
    Frame parent = frame.parent() == null ? null : history.shown(frame.parent());
    String maker =
        frame.holdsDefinitions() ? "definitions" : Words.cut(frame.shape().maker(), LONGEST_NAME);
    String title =
        (names.of(frame) + " " + maker).strip()
            + (parent == null || drawn.contains(parent) ? "" : " extends " + names.of(parent));
    String block = run == null ? "" : names.block(run.block());
    Scene.Return exit = run == null ? null : exit(run, returnSteps.get(frame));
    boolean dead = parent != null && !history.reachable().contains(frame);
    place(frame, new Scene.FrameNode(step, title, positionOf(parent), slots, block, exit, dead));
  }

  private Scene.Return exit(EnvHistory.Run run, @Nullable Integer at) {
    String done = at == null ? "" : returned(events.get(at));
    return new Scene.Return(
        "to " + names.of(run.caller()), done, requireNonNullElse(at, Integer.MAX_VALUE));
  }

  private Scene.Slot watch(
      String name, Function<EnvHistory.Event, @Nullable Held> read, boolean existsEmpty) {
    Scene.Slot slot = new Scene.Slot(Words.cut(name, LONGEST_VALUE), new ArrayList<>());
    watched.add(new Watched(slot, read, existsEmpty));
    return slot;
  }

  private void look(Watched each, EnvHistory.Event event) {
    Held held = each.read().apply(event);
    if (held == null && !each.existsEmpty()) {
      return;
    }
    List<Scene.Content> contents = each.slot().contents();
    Scene.Content now =
        new Scene.Content(
            step,
            names.text(held, LONGEST_VALUE),
            held instanceof Value value ? nodeFor(value) : Scene.NOWHERE);
    Scene.Content last = contents.isEmpty() ? null : contents.get(contents.size() - 1);
    if (last == null
        || last.target() != now.target()
        || (now.target() == Scene.NOWHERE && !last.text().equals(now.text()))) {
      contents.add(now);
    }
  }

  /** The node that an arrow to the value leads to, if it gets one. */
  private int nodeFor(Value value) {
    if (positions.containsKey(SharedData.identity(value))) {
      return positionOf(SharedData.identity(value));
    }
    if (value instanceof Closure closure && count(Scene.ClosureNode.class) < MOST_CLOSURES) {
      Exp.Lambda lambda = closure.written();
      Frame frame = history.shown(closure.frame());
      List<String> label =
          new ArrayList<>(
              Stream.ofNullable(lambda.label())
                  .map(name -> Words.cut(name, LONGEST_NAME))
                  .toList());
      label.add(Words.cut("P: " + parameters(lambda), LONGEST_VALUE).strip());
      label.add(names.block(lambda));
      if (!drawn.contains(frame)) {
        label.add("in " + names.of(frame));
      }
      return place(closure, new Scene.ClosureNode(step, label, positionOf(frame)));
    }
    if (value instanceof Compound compound
        && count(Scene.CellsNode.class) < MOST_CELLS
        && !(value instanceof HashTable)
        && (shared.isPictured(value) || names.holdsClosure(value))) {
      return place(
          SharedData.identity(value),
          new Scene.CellsNode(
              step,
              IntStream.range(0, SharedData.cells(compound).size())
                  .mapToObj(i -> watch("", event -> SharedData.cells(compound).get(i), true))
                  .toList()));
    }
    return Scene.NOWHERE;
  }

  private static String parameters(Exp.Lambda lambda) {
    List<String> words = new ArrayList<>(lambda.binders());
    if (lambda.heading().variadic()) {
      words.add(lambda.required(), ".");
    }
    return String.join(" ", words);
  }

  private long count(Class<? extends Scene.Node> kind) {
    return nodes.stream().filter(kind::isInstance).count();
  }
}
