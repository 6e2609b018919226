package lkernel.syntax.lambda;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.core.working.Block;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.syntax.Typography;

/**
 * Parses a whole .lc file by Elsa's rules: layout is free, no name is split, and nothing is built
 * in.
 */
public final class ElsaParser {
  /** What a file holds. Its blocks see all its definitions, and no others. */
  public record Contents(List<Form.Define> definitions, List<Block> blocks) {}

  private static final Set<String> KEYWORDS = Set.of("let", "eval", "conf");

  private final Cursor cursor;
  private final Map<String, Form.Define> definitions = new LinkedHashMap<>();
  private final Map<String, Block> blocks = new LinkedHashMap<>();

  private ElsaParser(Cursor cursor) {
    this.cursor = cursor;
  }

  public static Contents parse(Cursor cursor) {
    ElsaParser parser = new ElsaParser(cursor);
    for (parser.skipBlank(); cursor.peek() != Cursor.END; parser.skipBlank()) {
      parser.item();
    }
    return new Contents(
        List.copyOf(parser.definitions.values()), List.copyOf(parser.blocks.values()));
  }

  private void item() {
    String word = wordAhead();
    if (word.equals("let")) {
      definition();
    } else if (KEYWORDS.contains(word)) {
      Block block = Blocks.read(cursor, this::term, this::skipBlank);
      if (blocks.put(block.name(), block) != null) {
        throw error(block.span(), "There is a block named {} already.", block.name());
      }
    } else if (!blocks.isEmpty() && "=<-".indexOf(cursor.peek()) >= 0) {
      throw Blocks.arrowExpected(cursor);
    } else {
      throw unexpected("The word let, eval or conf");
    }
  }

  private void definition() {
    cursor.accept("let");
    skipBlank();
    int start = cursor.position();
    String name = name();
    if (definitions.containsKey(name)) {
      throw error(cursor.spanFrom(start), "{} is defined already.", name);
    }
    Span span = cursor.spanFrom(start);
    skipBlank();
    if (Arrows.isElsas(cursor) || !cursor.accept("=")) {
      throw unexpected("An =");
    }
    Exp term = term();
    for (String free : term.names().list()) {
      if (!definitions.containsKey(free)) {
        throw error(
                span,
                "The definition of {} mentions {}, which is neither bound nor defined before it.",
                name,
                free)
            .hint(
                free.equals(name)
                    ? "A definition cannot mention itself. Use a fixed-point combinator."
                    : "Names are never split, so write f x and not fx.");
      }
    }
    definitions.put(name, new Form.Define(name, term));
  }

  private Exp term() {
    cursor.enter();
    skipBlank();
    int start = cursor.position();
    Exp term = operand();
    int end = cursor.position();
    for (int length = 1; startsOperand(); length++) {
      cursor.checkNesting(length);
      term = new Exp.App(List.of(term, operand()), cursor.spanFrom(start));
      end = cursor.position();
    }
    cursor.moveTo(end);
    cursor.leave();
    return term;
  }

  private boolean startsOperand() {
    skipBlank();
    return "(\\λ".indexOf(cursor.peek()) >= 0 || startsName();
  }

  private Exp operand() {
    int start = cursor.position();
    if (!startsOperand()) {
      throw unexpected("A term");
    }
    if (cursor.accept("(")) {
      Exp inner = term();
      skipBlank();
      if (!cursor.accept(")")) {
        throw error(cursor.spanAt(start), "This parenthesis is never closed.");
      }
      return inner;
    }
    if (startsName()) {
      return new Exp.VarRef(name(), null, cursor.spanFrom(start));
    }
    cursor.next();
    return function();
  }

  private Exp function() {
    cursor.enter();
    skipBlank();
    String binder = name();
    skipBlank();
    boolean isLast = cursor.accept("->") || cursor.accept("→") || cursor.accept(".");
    if (!isLast && !startsName()) {
      throw unexpected("An ->");
    }
    Exp body = isLast ? term() : function();
    cursor.leave();
    return new Exp.Lambda(List.of(binder), List.of(body));
  }

  private boolean startsName() {
    return Character.isLetter(cursor.peek())
        && cursor.peek() != 'λ'
        && !KEYWORDS.contains(wordAhead());
  }

  private String name() {
    if (!startsName()) {
      throw unexpected("A name");
    }
    return word();
  }

  private String word() {
    return cursor.takeWhile(
        c -> (Character.isLetterOrDigit(c) && c != 'λ') || "_#'".indexOf(c) >= 0);
  }

  private String wordAhead() {
    int start = cursor.position();
    String word = word();
    cursor.moveTo(start);
    return word;
  }

  private void skipBlank() {
    for (int start = cursor.position(); ; start = cursor.position()) {
      if (cursor.accept("{-")) {
        cursor.skipNestedComment("{-", "-}", start);
      } else if (cursor.accept("--") || cursor.accept("—")) {
        cursor.skipToLineEnd();
      } else if (!cursor.accept(" ") && !cursor.accept("\n")) {
        return;
      }
    }
  }

  private Failure unexpected(String wanted) {
    Span here = cursor.here();
    if (cursor.peek() == Cursor.END) {
      return error(here, "{} is missing here.", wanted);
    }
    String found = wordAhead().isEmpty() ? cursor.ahead(1) : wordAhead();
    Failure failure =
        found.equals(")")
            ? error(here, "This ) closes nothing, or a term is missing before it.")
            : error(here, "{} is expected here, not {}.", wanted, Typography.named(found));
    return (Character.isDigit(cursor.peek())
        ? failure.hint("A .lc file has no numbers, and a name starts with a letter.")
        : failure);
  }

  private static Failure error(Span span, String template, Object... subjects) {
    return Failure.syntax(template, subjects).at(span);
  }
}
