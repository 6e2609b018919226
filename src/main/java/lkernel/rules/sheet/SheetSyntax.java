package lkernel.rules.sheet;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.syntax.Cursor;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/**
 * The textbook notation that a sheet has asked for. Without it, ⟨ and { are letters, and t[x] is
 * two items.
 *
 * @param brackets whether it declares a binder, a context or a map, or has a ⟨a, b⟩ outside all
 *     parentheses
 * @param maps the sorts that are maps
 * @param dotted the first words of the binding forms in which a dot is a word
 * @param words those of the grammar, which stay words whatever they look like
 */
public record SheetSyntax(
    boolean brackets, Set<String> maps, Set<String> dotted, Set<String> words) {
  static final SheetSyntax NONE = new SheetSyntax(false, Set.of(), Set.of(), Set.of());
  static final Pattern BINDS = Pattern.compile("binds [^(]+ in [^(]+ of ");
  static final Pattern CONTEXT = Pattern.compile("context +[^\\s(,:][^(]*::=");
  private static final Pattern DOTTED = Pattern.compile(" of +\\( *([^\\s(]+) .* \\. ");
  private static final Pattern MAP = Pattern.compile("([^(]+)::= *\\{[^{}]+(↦|\\|->)");
  private static final Pattern TUPLE = Pattern.compile("⟨[^\\s⟩][^⟩]*,");
  private static final Pattern DECORATION = Pattern.compile("_?[0-9₀-₉]*'*$");
  private static final int LONGEST_LINE = 400;

  /** A declaration may come after the rules that need it, so the text is looked through first. */
  SheetSyntax andThoseOf(Cursor sheet) {
    boolean anyBrackets = brackets;
    Set<String> allMaps = new HashSet<>(maps);
    Set<String> allDotted = new HashSet<>(dotted);
    int open = 0;
    for (Cursor cursor = sheet.part(sheet.position(), Integer.MAX_VALUE);
        cursor.peek() != Cursor.END;
        cursor.next()) {
      String whole = cursor.takeWhile(c -> c != '\n' && c != ';').strip();
      cursor.skipToLineEnd();
      String line = Words.cut(whole, LONGEST_LINE);
      Matcher map = MAP.matcher(line);
      if (map.lookingAt()) {
        Stream.of(map.group(1).split(",", -1)).map(String::strip).forEach(allMaps::add);
      }
      Matcher form = DOTTED.matcher(line);
      boolean binds = BINDS.matcher(line).lookingAt();
      if (binds && form.find()) {
        allDotted.add(form.group(1));
      }
      anyBrackets |= binds || CONTEXT.matcher(line).lookingAt();
      for (int i = 0; i < whole.length(); i++) {
        anyBrackets |=
            open == 0 && whole.charAt(i) == '⟨' && TUPLE.matcher(whole.substring(i)).lookingAt();
        open += Typography.nesting(whole.charAt(i));
      }
    }
    return new SheetSyntax(anyBrackets || !allMaps.isEmpty(), allMaps, allDotted, words);
  }

  /** The same, for a grammar with these words. */
  public SheetSyntax keeping(Set<String> all) {
    return new SheetSyntax(brackets, maps, dotted, all);
  }

  /** Whether the name is that of a metavariable for maps. */
  public boolean isMap(String name) {
    return sortOf(name, maps::contains) != null;
  }

  static @Nullable String sortOf(String name, Predicate<String> isSort) {
    return Stream.of(name, name.replaceFirst("'+$", ""), DECORATION.matcher(name).replaceFirst(""))
        .filter(isSort)
        .findFirst()
        .orElse(null);
  }
}
