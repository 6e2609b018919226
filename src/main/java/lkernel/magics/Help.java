package lkernel.magics;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.chain.EnvIndex;
import lkernel.core.text.Spelling;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import lkernel.language.HelpEntry;
import lkernel.language.Host;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import org.jspecify.annotations.Nullable;

/** {@code %help}, and the same texts for inspection. */
public final class Help {

  private Help() {}

  static Magic magic() {
    return Magic.of(
            "%help [NAME]",
            "Lists the magics, or explains a magic, a heading of that list, a form, a primitive or a definition.",
            Help::run)
        .completing((cell, words) -> topics(cell.host()));
  }

  private static List<String> topics(Host host) {
    List<String> topics = new ArrayList<>(host.namesInScope());
    Magics.all().forEach(magic -> topics.add(magic.name()));
    Stream.of(Magic.Group.values()).forEach(group -> topics.add(group.topic()));
    return topics;
  }

  private static void run(Invocation call) {
    List<String> words = call.words(1);
    Host host = call.host();
    String text = words.isEmpty() ? overview(host) : topic(words.get(0), host);
    if (text == null) {
      String nearest = Spelling.nearest(words.get(0).replace("%", ""), topics(host));
      throw call.error("There is no help on {}.", words.get(0))
          .hint(
              nearest == null
                  ? "%help alone lists what there is."
                  : "Did you mean " + nearest + "?");
    }
    host.console().say(text);
  }

  private static @Nullable String topic(String word, Host host) {
    String text = about(word, host);
    text = text != null ? text : about("%" + word, host);
    return text != null ? text : aboutGroup(word);
  }

  private static @Nullable String aboutGroup(String word) {
    for (Magic.Group group : Magic.Group.values()) {
      if (group.topic().equalsIgnoreCase(word)) {
        return Magics.in(group).stream()
            .map(magic -> entry(magic.usage(), magic.help()))
            .collect(Collectors.joining("\n"));
      }
    }
    return null;
  }

  /** What there is to say about a name; a magic's is given with its %. */
  public static @Nullable String about(String name, Host host) {
    if (name.startsWith("%")) {
      Magic magic = Magics.named(name.replace("%", ""));
      return magic == null
          ? null
          : entry(
              magic.usage(),
              magic.help()
                  + (magic.forms() == Magic.Forms.BOTH
                      ? " %%" + magic.name() + " at the top of a cell holds for that cell alone."
                      : ""));
    }
    Value defined = new EnvIndex().lookup(host.language().definitions(host), name);
    if (defined != null) {
      return name + " = " + host.printer().text(host.printable(defined));
    }
    HelpEntry entry = host.language().documentation().help(name);
    return entry == null ? null : entry.text();
  }

  private static String overview(Host host) {
    StringJoiner text = new StringJoiner("\n");
    for (Magic.Group group : Magic.Group.values()) {
      text.add(group.heading());
      Words.filled(Magics.in(group).stream().map(Magic::usage).toList(), "   ", HelpEntry.WIDTH)
          .forEach(line -> text.add("    " + line));
    }
    return text.add("")
        .add("E is an expression. %help step explains one magic, and %help views a whole heading.")
        .add("")
        .add(entry("For one cell alone, at its top", String.join(" ", Magics.spellings(true))))
        .add(
            entry(
                "Forms and primitives of " + host.language().name() + " (%help NAME explains one)",
                String.join(" ", host.language().documentation().names())))
        .toString();
  }

  private static String entry(String usage, String explanation) {
    return new HelpEntry(usage, explanation).text();
  }
}
