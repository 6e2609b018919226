package lkernel.repl;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.platform.FileSystem;
import lkernel.platform.Platform;

/** Reads source files and notebooks. */
public final class SourceFiles {
  private static final int MAX_MEGABYTES = 8;

  /** A notebook also holds its outputs, and each view may be megabytes. */
  public static final int MAX_NOTEBOOK_MEGABYTES = 64;

  /**
   * A whole source file, or one code cell of a notebook.
   *
   * @param mayFail whether it is tagged raises-exception
   */
  public record Code(Source source, boolean isCell, boolean mayFail) {}

  /** A file, and what it holds. */
  public record Contents(FileSystem.File file, List<Code> cells) {}

  private SourceFiles() {}

  /** If {@code strict}, no cell's tags are heeded. */
  public static Contents read(
      String directory, String name, boolean strict, Consumer<String> warn) {
    try {
      return contents(directory, name, strict, warn);
    } catch (IOException e) {
      throw unreadable(name, String.valueOf(e.getMessage()));
    }
  }

  private static Contents contents(
      String directory, String name, boolean strict, Consumer<String> warn) throws IOException {
    FileSystem files = Platform.CURRENT.files();
    FileSystem.File file = files.find(directory, name).orElse(null);
    if (file == null) {
      throw unreadable(name, "there is no such file")
          .hint("It was looked for from " + files.absolute(directory) + ".");
    }
    boolean namedNotebook = name.toLowerCase(Locale.ROOT).endsWith(".ipynb");
    checkSize(file.bytes(), name, namedNotebook ? MAX_NOTEBOOK_MEGABYTES : MAX_MEGABYTES);
    String warning = name + " is not in UTF-8, so it was read as ";
    String text =
        files.read(
            file,
            guess ->
                warn.accept(
                    warning
                        + guess
                        + ". Open it in an editor that shows it rightly, choose Save As, and set the encoding to UTF-8."));
    boolean isNotebook = namedNotebook || text.stripLeading().startsWith("{");
    return new Contents(
        file,
        isNotebook
            ? codeCells(name, text, strict)
            : List.of(new Code(new Source(name, text), false, false)));
  }

  public static void checkSize(long bytes, String what) {
    checkSize(bytes, what, MAX_MEGABYTES);
  }

  private static void checkSize(long bytes, String what, int megabytes) {
    if (bytes > (long) megabytes << 20) {
      throw Failure.limit("{} is larger than {} MB.", what, megabytes)
          .hint("This limit is fixed: split it in parts.");
    }
  }

  public static List<Code> codeCells(String name, String json, boolean strict) {
    try {
      List<Code> cells = new ArrayList<>();
      int number = 0;
      for (JsonElement element : member(JsonParser.parseString(json), "cells").getAsJsonArray()) {
        if (member(element, "cell_type").getAsString().equals("code")) {
          number++;
          if (strict || !isTagged(element, "skip-execution")) {
            boolean mayFail = !strict && isTagged(element, "raises-exception");
            Source source =
                new Source(name + ", cell " + number, joined(member(element, "source")));
            cells.add(new Code(source, true, mayFail));
          }
        }
      }
      return cells;
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw unreadable(name, "it is not a notebook in format 4, or it is damaged");
    }
  }

  private static boolean isTagged(JsonElement cell, String tag) {
    return member(member(cell, "metadata"), "tags") instanceof JsonArray tags
        && tags.contains(new JsonPrimitive(tag));
  }

  public static JsonElement member(JsonElement element, String key) {
    return element instanceof JsonObject object && object.has(key)
        ? object.get(key)
        : com.google.gson.JsonNull.INSTANCE;
  }

  /** A cell's source is one string, or a list of lines. */
  public static String joined(JsonElement source) {
    if (source instanceof JsonArray lines) {
      return lines.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining());
    }
    return source.getAsString();
  }

  private static Failure unreadable(String name, String reason) {
    return Failure.magic("{} cannot be read: {}.", name, reason);
  }
}
