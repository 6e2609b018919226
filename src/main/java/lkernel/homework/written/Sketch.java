package lkernel.homework.written;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A printed value or term, read only as far as its words and brackets. So it covers every kind of
 * value, and nothing is evaluated.
 *
 * @param word its text, or else the bracket that opens it: ( or &lt;
 */
public record Sketch(String word, List<Sketch> items, boolean isGroup) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|#\\\\\\W|#?<(?=[^\\s=>)\\]])|#&|#\\d+=|[()\\[\\]{}'`]|[^\\s()\\[\\]{}'`,]+");
  private static final Sketch QUOTE = of("'");
  private static final int DEEPEST = 500;

  static Sketch of(String word) {
    return new Sketch(word, List.of(), false);
  }

  /** Commas are blanks. A bracket that closes nothing is a word. */
  public static List<Sketch> read(Passage passage) {
    Deque<Sketch> open = new ArrayDeque<>(List.of(new Sketch("", new ArrayList<>(), true)));
    for (Matcher tokens = TOKEN.matcher(passage.text()); tokens.find(); ) {
      if (open.size() > DEEPEST) {
        throw passage.unreadable("This is nested too deep.");
      }
      take(tokens.group(), passage.text(), tokens.end(), open);
    }
    while (open.size() > 1) {
      if (!open.element().isAngled()) {
        throw passage.unreadable("A bracket here is never closed.");
      }
      dissolve(open);
    }
    return open.element().items;
  }

  private static void take(String token, String text, int end, Deque<Sketch> open) {
    boolean opensAngle =
        token.matches("#?<") && end < text.length() && " \n)]".indexOf(text.charAt(end)) < 0;
    if (opensAngle || "([{".contains(token)) {
      open.push(new Sketch(opensAngle ? "<" : "(", new ArrayList<>(), true));
    } else if (")]}".contains(token)) {
      while (open.element().isAngled()) {
        dissolve(open);
      }
      if (open.size() > 1) {
        close(open);
      } else {
        open.element().items.add(of(token));
      }
    } else if (open.element().isAngled() && token.endsWith(">")) {
      if (token.length() > 1) {
        open.element().items.add(of(token.substring(0, token.length() - 1)));
      }
      close(open);
    } else {
      open.element().items.add(of(token));
    }
  }

  /** What looked like an angle bracket was the start of a name. */
  private static void dissolve(Deque<Sketch> open) {
    List<Sketch> items = open.pop().items;
    boolean isWord = !items.isEmpty() && !items.get(0).isGroup;
    open.element().items.add(of("<" + (isWord ? items.remove(0).word : "")));
    open.element().items.addAll(items);
  }

  /** (quote a) is 'a, and (a . (b)) is (a b). */
  private static void close(Deque<Sketch> open) {
    Sketch group = open.pop();
    List<Sketch> items = group.items;
    int count = items.size();
    if (count > 2 && items.get(count - 2).is(".") && items.get(count - 1).isList()) {
      List<Sketch> rest = items.remove(count - 1).items;
      items.remove(count - 2);
      items.addAll(rest);
    }
    open.element()
        .items
        .addAll(
            items.size() == 2 && group.starts("quote")
                ? List.of(QUOTE, items.get(1))
                : List.of(group));
  }

  /**
   * How many values they are. A quote, a label, or the # of a vector or a table belongs to the
   * value after it.
   */
  public static long count(List<Sketch> all) {
    return all.stream().filter(part -> !part.word.matches("'|#&|#\\d+=|#(hash(eqv?)?)?")).count();
  }

  /** The same without the quote that a result prints before it. */
  public static List<Sketch> unquoted(List<Sketch> all) {
    return !all.isEmpty() && all.get(0).equals(QUOTE) ? all.subList(1, all.size()) : all;
  }

  public boolean is(String text) {
    return !isGroup && word.equals(text);
  }

  public boolean isList() {
    return isGroup && word.equals("(");
  }

  public boolean isAngled() {
    return isGroup && word.equals("<");
  }

  public boolean starts(String head) {
    return !items.isEmpty() && items.get(0).is(head);
  }

  public Stream<String> words() {
    return isGroup ? items.stream().flatMap(Sketch::words) : Stream.of(word);
  }

  /** As code, in which a closure is its lambda and a primitive its name. */
  public String code() {
    WrittenProcedure procedure = isAngled() ? WrittenProcedure.of(this) : null;
    if (procedure != null) {
      return procedure.code();
    }
    return isGroup ? word + code(items) + (isList() ? ")" : ">") : word;
  }

  public static String code(List<Sketch> all) {
    return all.stream().map(Sketch::code).collect(Collectors.joining(" "));
  }
}
