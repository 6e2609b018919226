package lkernel.homework.diagram;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.homework.written.Correspondence;
import lkernel.homework.written.Passage;
import org.jspecify.annotations.Nullable;

/** Reads the lines of an environment diagram, in the kernel's own notation and in the course's. */
public final class DiagramReader {
  private static final String NAME =
      "(?i:GE|global(?: env[a-z]*| frame)?|(?:E|F|Env|Frame)[ _]?\\d+)(?!\\w)";
  private static final String PARENT = "extends|parent(?: is)?|enclosing|->|→|-->|↑";
  private static final Pattern FRAME =
      Pattern.compile(NAME + "|[A-Za-z]\\w*'*(?= *[:=]? *(?:\\{|(?:" + PARENT + ") |\\z))");
  private static final Pattern BLOCK = Pattern.compile("B_?\\d+(?!\\w)");
  private static final Pattern BINDING =
      Pattern.compile("(?s)([^\\s:={}]+) *(?::=|:|=|↦|->|→) *(\\S.*)");

  /** As in 100 -> 70, where a picture would strike the first out. */
  private static final Pattern EARLIER_VALUES =
      Pattern.compile("(?:[^\\s<>\"]++ +(?:-+>|→|=>) +|-?\\d+(?:-+>|→|=>))++(?=[-\\d#'\"(])");

  private static final Pattern SEPARATOR = Pattern.compile("[:=|]+(?!>)");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(?<![^\\s,})>|])(extends|parent(?: is)?|enclosing|runs|returns?(?: to| value)?|to|caller|called from)(?=[ :=]) ?[:=]?|(-+>|→|↑)(?= *"
              + NAME
              + "| [A-Z])");
  private static final Pattern PAUSE = Pattern.compile("[,|]");
  private static final Pattern VALUE = Pattern.compile("(?i)(value|result)( *[:=]| )");
  private static final Pattern REACHABLE = Pattern.compile("(?i)(still )?reachable *:");

  /**
   * The frames, the code of each block by its name, and the two last lines of the kernel's own
   * text, if they are there.
   */
  public record Diagram(
      List<FrameLine> frames,
      Map<String, Passage> blocks,
      @Nullable Passage reachable,
      @Nullable Passage value) {}

  private final List<FrameLine> frames = new ArrayList<>();
  private final Map<String, Passage> blocks = new LinkedHashMap<>();
  private @Nullable Passage reachable;
  private @Nullable Passage value;

  private DiagramReader() {}

  public static Diagram read(Passage text) {
    DiagramReader reader = new DiagramReader();
    text.lines()
        .forEach(line -> reader.line(line.without(Passage.NUMBER), line.indent() > text.indent()));
    return new Diagram(reader.frames, reader.blocks, reader.reachable, reader.value);
  }

  private void line(Passage line, boolean isIndented) {
    if (line.startsWith(REACHABLE)) {
      reachable = line.without(REACHABLE);
    } else if (line.startsWith(VALUE) && !(line.is(BINDING) && isIndented)) {
      value = line.without(VALUE);
    } else if (line.startsWith(BLOCK)) {
      blocks.put(
          Correspondence.plain(line.before(line.without(BLOCK)).text()),
          line.without(BLOCK).without(SEPARATOR));
    } else if (line.startsWith(FRAME)
        && !line.startsWith(KEYWORD)
        && !(isIndented && line.text().matches("(?s)[a-z]\\w* *[:=] *[^{ ].*"))) {
      FrameLine frame =
          new FrameLine(
              line.before(line.without(FRAME)),
              new LinkedHashMap<>(),
              new EnumMap<>(FrameLine.Link.class));
      if (frames.stream().anyMatch(other -> other.plainName().equals(frame.plainName()))) {
        throw frame.name().wrong(": there is another frame named " + frame.name().text() + ".");
      }
      frames.add(frame);
      parts(line.without(FRAME).without(SEPARATOR), frame);
    } else if (!frames.isEmpty()) {
      parts(line, frames.get(frames.size() - 1));
    } else {
      throw line.unreadable("A frame starts with its name.");
    }
  }

  /** Bindings, and what follows each keyword. */
  private static void parts(Passage text, FrameLine frame) {
    for (Passage clause : text.split(PAUSE)) {
      List<Passage> keywords =
          clause.text().startsWith("(") && clause.inside('(').startsWith(KEYWORD)
              ? List.of()
              : clause.find(KEYWORD);
      bindings(keywords.isEmpty() ? clause : clause.before(keywords.get(0)), frame);
      for (int i = 0; i < keywords.size(); i++) {
        Passage rest = clause.after(keywords.get(i));
        link(
            keywords.get(i),
            i + 1 < keywords.size() ? rest.before(keywords.get(i + 1)) : rest,
            frame);
      }
    }
  }

  private static void link(Passage keyword, Passage text, FrameLine frame) {
    FrameLine.Link link =
        switch (keyword.text().toLowerCase(Locale.ROOT).replaceAll(" ?[:=]$", "")) {
          case "runs" -> FrameLine.Link.BLOCK;
          case "return", "returns", "return value" -> FrameLine.Link.RETURNED;
          case "to", "return to", "returns to", "caller", "called from" -> FrameLine.Link.CALLER;
          default -> FrameLine.Link.PARENT;
        };
    Passage name =
        link == FrameLine.Link.RETURNED
            ? text
            : text.before(text.without(Pattern.compile(NAME + "|\\w+'*")));
    if (name.isEmpty()) {
      throw keyword.unreadable("Something is missing after " + keyword.text() + ".");
    }
    frame.links().put(link, name);
    bindings(text.after(name).without(SEPARATOR), frame);
  }

  private static void bindings(Passage text, FrameLine frame) {
    if (!text.inside('(').equals(text)) {
      parts(text.inside('('), frame);
      return;
    }
    List<Passage> groups = text.split(Pattern.compile("(?=[{(])"));
    if (text.text().startsWith("{") && text.inside('{').equals(text) && groups.size() > 1) {
      groups.forEach(group -> bindings(group, frame));
      return;
    }
    for (Passage binding : text.inside('{').inside('[').split(Pattern.compile("[,\n]"))) {
      Matcher parts = BINDING.matcher(binding.text());
      if (!parts.matches()) {
        throw binding.unreadable("This is no binding, and no link to another frame.");
      }
      if (frame.bindings().put(parts.group(1), binding.from(parts.start(2)).without(EARLIER_VALUES))
          != null) {
        throw binding.wrong(": " + frame.name().text() + " binds " + parts.group(1) + " twice.");
      }
    }
  }
}
