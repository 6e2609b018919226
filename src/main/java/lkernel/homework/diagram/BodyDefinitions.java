package lkernel.homework.diagram;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lkernel.homework.written.Passage;
import lkernel.homework.written.Sketch;

/** Puts the definitions of a body in the frame of its call, as SICP draws them. */
final class BodyDefinitions {
  private BodyDefinitions() {}

  /**
   * The kernel's own diagram, with each frame that holds such definitions made one with its parent.
   */
  static List<FrameLine> merged(DiagramReader.Diagram diagram) {
    Map<String, FrameLine> kept = new LinkedHashMap<>();
    Map<String, String> parents = new HashMap<>();
    for (FrameLine frame : diagram.frames()) {
      Passage name = frame.links().get(FrameLine.Link.PARENT);
      FrameLine parent = name == null ? null : kept.get(name.text());
      if (parent != null && !parent.isGlobal() && holdsDefinitions(frame, parent, diagram)) {
        parent.bindings().putAll(frame.bindings());
        parents.put(frame.plainName(), parent.plainName());
      } else {
        kept.put(
            frame.plainName(),
            new FrameLine(
                frame.name(), new LinkedHashMap<>(frame.bindings()), new EnumMap<>(frame.links())));
      }
    }
    UnaryOperator<Passage> renamed =
        text ->
            Passage.of(
                Pattern.compile("E\\d+(?=>|\\z)")
                    .matcher(text.text())
                    .replaceAll(name -> parents.getOrDefault(name.group(), name.group())));
    for (FrameLine frame : kept.values()) {
      frame.bindings().replaceAll((variable, value) -> renamed.apply(value));
      frame.links().replaceAll((link, text) -> renamed.apply(text));
    }
    return List.copyOf(kept.values());
  }

  /**
   * Of a frame from an earlier cell the block is not known, so there it is enough that it holds a
   * closure of its own.
   */
  private static boolean holdsDefinitions(
      FrameLine frame, FrameLine parent, DiagramReader.Diagram diagram) {
    Passage block = parent.links().get(FrameLine.Link.BLOCK);
    if (block == null) {
      return frame.bindings().values().stream()
          .anyMatch(value -> value.text().endsWith(" " + frame.plainName() + ">"));
    }
    Set<String> defined =
        Sketch.read(requireNonNull(diagram.blocks().get(block.text()))).stream()
            .filter(part -> part.starts("define"))
            .flatMap(part -> part.words().skip(1).limit(1))
            .collect(Collectors.toSet());
    return !defined.isEmpty() && defined.equals(frame.bindings().keySet());
  }
}
