package lkernel.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.text.Spelling;
import lkernel.core.text.Words;
import lkernel.primitives.Builtins;
import lkernel.primitives.CalculusBuiltins;
import lkernel.primitives.Library;
import lkernel.syntax.lambda.LambdaKeyword;
import lkernel.syntax.scheme.Keyword;
import lkernel.terms.Sharing;
import org.jspecify.annotations.Nullable;

/** {@code %help}, and the same texts for inspection. */
final class Help {
  private static final int WIDTH = 80;

  private Help() {}

  static Magic magic() {
    return new Magic(
            "help",
            Magic.Group.OTHER,
            "[NAME]",
            "Lists the magics, or explains a magic, a form, a primitive or a definition.",
            Help::run)
        .completing((cell, words) -> topics(cell));
  }

  private static List<String> topics(Cell cell) {
    List<String> topics = new ArrayList<>(Assistant.namesInScope(cell));
    Magics.all().forEach(magic -> topics.add(magic.name()));
    return topics;
  }

  private static void run(Invocation call) {
    List<String> words = call.words(1);
    Cell cell = call.cell();
    String text = words.isEmpty() ? overview(cell) : topic(words.get(0), cell);
    if (text == null) {
      String nearest = Spelling.nearest(words.get(0).replace("%", ""), topics(cell));
      throw call.error("There is no help on {}.", words.get(0))
          .hint(
              nearest == null
                  ? "%help alone lists what there is."
                  : "Did you mean " + nearest + "?")
          .abort();
    }
    cell.output().say(text);
  }

  private static @Nullable String topic(String word, Cell cell) {
    String text = about(word, cell);
    return text != null ? text : about("%" + word, cell);
  }

  /** What there is to say about a name; a magic's is given with its %. */
  static @Nullable String about(String name, Cell cell) {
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
    Value defined = cell.globals().definition(name);
    if (defined != null) {
      return name + " = " + cell.printer().text(Sharing.settle(defined, cell.budget()));
    }
    return cell.settings().language() == Language.LAMBDA ? aboutLambda(name) : aboutScheme(name);
  }

  private static @Nullable String aboutLambda(String name) {
    LambdaKeyword keyword = LambdaKeyword.spelt(name.equals("λ") ? "lambda" : name);
    if (keyword != null) {
      return entry(keyword.usage(), keyword.help());
    }
    Primitive primitive = CalculusBuiltins.ALL.primitive(name);
    return primitive == null
        ? null
        : entry(name.length() == 1 ? "x " + name + " y" : primitive.usage(), primitive.help());
  }

  private static @Nullable String aboutScheme(String name) {
    Keyword keyword = Keyword.spelt(name);
    if (keyword != null) {
      return entry(keyword.usage(), keyword.help() + " A special form of " + keyword.level() + ".");
    }
    Primitive primitive = Builtins.ALL.primitive(name);
    if (primitive != null) {
      return entry(
          primitive.usage(), primitive.help() + " A primitive of " + primitive.level() + ".");
    }
    Library library = Builtins.ALL.library(name);
    return library == null
        ? null
        : entry(library.usage(), library.help() + " Written in L3, so a trace can enter it.");
  }

  private static String overview(Cell cell) {
    StringJoiner text = new StringJoiner("\n");
    Magic.Group group = null;
    for (Magic magic : Magics.all()) {
      if (magic.group() != group) {
        group = magic.group();
        text.add(
            (text.length() == 0 ? "" : "\n")
                + group.name().charAt(0)
                + group.name().substring(1).toLowerCase(Locale.ROOT));
      }
      text.add(entry(magic.usage(), magic.help()).indent(2).stripTrailing());
    }
    text.add("")
        .add(entry("For one cell alone, at its top", String.join(" ", Magics.spellings(true))));
    text.add("")
        .add(
            entry(
                "Forms and primitives of "
                    + cell.settings().language().label()
                    + " (%help NAME explains one)",
                String.join(" ", cell.settings().language().names())));
    return text.toString();
  }

  private static String entry(String heading, String body) {
    return heading + "\n    " + String.join("\n    ", Words.wrapped(body, WIDTH));
  }
}
