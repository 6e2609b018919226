package lkernel.repl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.magics.Help;
import lkernel.magics.Magics;
import lkernel.magics.call.Magic;
import lkernel.platform.Platform;
import lkernel.repl.output.Output;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/** Answers an editor's questions about code that has not been run. Positions are string indexes. */
public final class Assistant {
  /** The texts that could replace the code from {@code start} to {@code end}. */
  public record Completion(List<String> matches, int start, int end) {}

  /** Whether a console should run the code now. */
  public enum Status {
    COMPLETE,
    INCOMPLETE,
    INVALID
  }

  /** A status, and the indentation for the next line of incomplete code. */
  public record Readiness(Status status, String indent) {}

  private static final Pattern MAGIC_LINE = Pattern.compile("[ \\t\\u00a0]*(%%?)([\\w-]*)(.*)");

  private final Workspace workspace;
  private final String directory;

  Assistant(Workspace workspace, String directory) {
    this.workspace = workspace;
    this.directory = directory;
  }

  public Completion complete(String code, int cursor) {
    return LatexNames.complete(code, cursor)
        .orElseGet(() -> Platform.CURRENT.onDeepStack(() -> completeAt(code, cursor)));
  }

  private Completion completeAt(String code, int cursor) {
    int lineStart = code.lastIndexOf('\n', cursor - 1) + 1;
    Matcher magicLine = MAGIC_LINE.matcher(code.substring(lineStart, cursor));
    boolean inMagic = magicLine.matches();
    Cell cell = rehearsed(code.substring(0, inMagic ? lineStart : cursor));
    if (inMagic && magicLine.group(3).isEmpty()) {
      List<String> names = new ArrayList<>(Magics.spellings(true));
      names.addAll(Magics.spellings(false));
      boolean bare = magicLine.group(2).isEmpty() && magicLine.group(1).length() == 1;
      return matching(
          bare ? Magics.spellings(false) : names,
          code,
          lineStart + magicLine.start(1),
          cursor,
          true);
    }
    int start = wordStart(code, cursor, cell.host().notation());
    Magic magic = inMagic ? Magics.named(magicLine.group(2)) : null;
    if (magic == null) {
      return matching(cell.host().namesInScope(), code, start, cursor, false);
    }
    String before = code.substring(Math.min(start, lineStart + magicLine.start(3)), start).strip();
    List<String> words = before.isEmpty() ? List.of() : List.of(before.split("\\s+", -1));
    return matching(magic.completions().suggest(cell, words), code, start, cursor, true);
  }

  private static Completion matching(
      Collection<String> candidates, String code, int start, int end, boolean anyCase) {
    List<String> matches =
        candidates.stream()
            .filter(candidate -> candidate.regionMatches(anyCase, 0, code, start, end - start))
            .distinct()
            .sorted()
            .toList();
    return new Completion(matches, start, end);
  }

  private static int wordStart(String code, int cursor, Notation notation) {
    int start = cursor;
    while (start > 0 && notation.isNamePart(Typography.plain(code.codePointBefore(start)))) {
      start = code.offsetByCodePoints(start, -1);
    }
    return start;
  }

  /** Help on the name at the cursor, or else on the operator of the form that the cursor is in. */
  public @Nullable String inspect(String code, int cursor) {
    Cell cell = new Cell(workspace, directory, Output.NONE, new AtomicBoolean());
    Settings inForce =
        Platform.CURRENT.onDeepStack(() -> rehearsed(code.substring(0, cursor)).host().settings());
    cell.change(settings -> inForce, true);
    return Platform.CURRENT.onDeepStack(
        () -> {
          String help = about(wordAt(code, cursor, cell.host().notation()), cell.host());
          return help != null
              ? help
              : about(
                  wordAt(code, operatorPosition(code, cursor), cell.host().notation()),
                  cell.host());
        });
  }

  private static @Nullable String about(String name, Host host) {
    String help = Help.about(name, host);
    Scope scope = host.scope();
    if (help == null || (!scope.defined().test(name) && scope.vocabulary().levelOf(name) == null)) {
      return help;
    }
    return help
        + host.language()
            .capability(Capability.Types.class)
            .map(types -> "\n" + types.describe(name, host))
            .orElse("");
  }

  private static String wordAt(String code, int cursor, Notation notation) {
    int end = cursor;
    while (end < code.length() && notation.isNamePart(Typography.plain(code.codePointAt(end)))) {
      end = code.offsetByCodePoints(end, 1);
    }
    int start = wordStart(code, cursor, notation);
    return Typography.clean(
        code.substring(start > 0 && code.charAt(start - 1) == '%' ? start - 1 : start, end));
  }

  /** Just inside the nearest open parenthesis; with none, the start of the line, for a magic. */
  private static int operatorPosition(String code, int cursor) {
    int closed = 0;
    for (int i = cursor - 1; i >= 0; i--) {
      closed -= Typography.nesting(code.charAt(i));
      if (closed < 0) {
        return i + 1;
      }
    }
    int lineStart = code.lastIndexOf('\n', cursor - 1) + 1;
    return code.startsWith("%", lineStart) ? lineStart + 1 : cursor;
  }

  public Readiness readiness(String code) {
    Failure failure =
        Platform.CURRENT.onDeepStack(() -> newRehearsal().rehearse(new Source("", code)));
    if (failure == null) {
      boolean awaitsBody =
          code.startsWith("%%")
              && !code.endsWith("\n")
              && code.lines().allMatch(line -> line.startsWith("%%"));
      return new Readiness(awaitsBody ? Status.INCOMPLETE : Status.COMPLETE, "");
    }
    Span open = failure.span();
    if (failure.kind() != ErrorKind.UNFINISHED || open == null) {
      return new Readiness(Status.INVALID, "");
    }
    // Inside a string, indentation would become part of it.
    boolean inString =
        open.start() < open.source().text().length()
            && Typography.plain(open.source().text().charAt(open.start())) == '"';
    int column =
        open.source().text().startsWith("(", open.start())
                || open.source().text().startsWith("[", open.start())
            ? open.start() - open.lineStart()
            : 0;
    return new Readiness(Status.INCOMPLETE, inString ? "" : " ".repeat(column + 2));
  }

  private Cell newRehearsal() {
    return Cell.rehearsal(workspace, directory, new AtomicBoolean());
  }

  /** The state of things as far as the code can be read. */
  private Cell rehearsed(String code) {
    Cell cell = newRehearsal();
    cell.rehearse(new Source("", code));
    return cell;
  }
}
