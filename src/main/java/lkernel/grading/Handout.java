package lkernel.grading;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.StringWriter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import lkernel.homework.code.Cases;
import lkernel.repl.SourceFiles;

/** The students' copy of a master: no answers, no hidden cases and no outputs. */
public final class Handout {
  private Handout() {}

  public static String of(String master) {
    JsonObject notebook = JsonParser.parseString(master).getAsJsonObject();
    for (JsonElement element : notebook.getAsJsonArray("cells")) {
      JsonObject cell = element.getAsJsonObject();
      if (cell.get("cell_type").getAsString().equals("code")) {
        empty(cell);
      }
    }
    StringWriter text = new StringWriter();
    JsonWriter writer = new JsonWriter(text);
    writer.setIndent(" ");
    new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(notebook, writer);
    return text + "\n";
  }

  private static void empty(JsonObject cell) {
    cell.add("outputs", new JsonArray());
    cell.add("execution_count", JsonNull.INSTANCE);
    JsonObject metadata = cell.get("metadata") instanceof JsonObject old ? old : new JsonObject();
    cell.add("metadata", metadata);
    metadata.remove("execution");
    String source = SourceFiles.joined(cell.get("source"));
    Heading heading = Heading.of(source).orElse(null);
    if (heading == null) {
      return;
    }
    metadata.addProperty("deletable", false);
    metadata.addProperty("editable", heading.isAnswer());
    if (heading.isAnswer()) {
      write(cell, "%%answer " + heading.name() + "\n");
      letFail(metadata);
    } else {
      // The line itself stays, so that the kernel can say that there are more cases.
      Matcher hidden = Cases.HIDDEN.matcher(source);
      int test = source.toLowerCase(Locale.ROOT).indexOf("%test");
      write(cell, test >= 0 && hidden.find(test) ? source.substring(0, hidden.end()) : source);
    }
  }

  /** So that Run All goes on past an answer that is still empty. */
  private static void letFail(JsonObject metadata) {
    JsonArray tags = metadata.get("tags") instanceof JsonArray old ? old : new JsonArray();
    if (!tags.contains(new JsonPrimitive("raises-exception"))) {
      tags.add("raises-exception");
    }
    metadata.add("tags", tags);
  }

  private static void write(JsonObject cell, String source) {
    JsonArray lines = new JsonArray();
    Stream.of(source.split("(?<=\n)", 0)).forEach(lines::add);
    cell.add("source", lines);
  }
}
