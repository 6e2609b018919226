package lkernel.support;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * All that a cell showed, however it was run.
 *
 * @param texts the plain text of its displays, then of its result
 * @param error the name of its error, or empty
 * @param report the error's message and traceback
 */
public record Shown(
    String printed, String warnings, List<String> texts, String error, String report) {
  /** The printed text, then the displays and the result. */
  public String text() {
    List<String> parts = new ArrayList<>(texts);
    if (!printed.isEmpty()) {
      parts.add(0, printed.endsWith("\n") ? printed.substring(0, printed.length() - 1) : printed);
    }
    return String.join("\n", parts);
  }

  /** Gathers the outputs of a cell, in the form in which a notebook saves them. */
  public static Shown ofOutputs(Iterable<JsonElement> outputs) {
    Map<String, String> streams = new HashMap<>(Map.of("stdout", "", "stderr", ""));
    List<String> texts = new ArrayList<>();
    String error = "";
    String report = "";
    for (JsonElement element : outputs) {
      JsonObject output = element.getAsJsonObject();
      // The progress line is gone when the cell ends.
      if (output.has("transient")) {
        continue;
      }
      switch (output.get("output_type").getAsString()) {
        case "stream" ->
            streams.merge(
                output.get("name").getAsString(), joined(output.get("text")), String::concat);
        case "display_data", "execute_result" ->
            texts.add(joined(output.getAsJsonObject("data").get("text/plain")));
        case "error" -> {
          error = output.get("ename").getAsString();
          report =
              output.getAsJsonArray("traceback").asList().stream()
                  .map(JsonElement::getAsString)
                  .collect(Collectors.joining("\n"));
        }
        default -> {}
      }
    }
    return new Shown(streams.get("stdout"), streams.get("stderr"), texts, error, report);
  }

  /** A notebook saves a text as one string, or as a list of lines. */
  public static String joined(JsonElement text) {
    return text instanceof JsonArray lines
        ? lines.asList().stream().map(JsonElement::getAsString).collect(Collectors.joining())
        : text.getAsString();
  }
}
