package lkernel.homework.typing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.error.Result;
import lkernel.core.type.Type;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.types.unification.Solving;

/**
 * Sorts the lines of a written inference by what they hold. Headings are passed over, so they may
 * be in any language.
 */
final class InferenceReader {
  private static final Pattern COLUMNS = Pattern.compile("[ \n]*\\|[ \n]*|[ \n]+");
  private static final Pattern VARIABLE = Pattern.compile("[A-Z][^\\s|]*");
  private static final Pattern RULING = Pattern.compile("[-|+=_:— ─]*");
  private static final Pattern WORDS =
      Pattern.compile("[^()\\[\\]{}=→\\\\λ>]*|[^()\\[\\]{}=]*\\([\\p{L} ]*\\):?");
  private static final Pattern LABEL = Pattern.compile("[\\p{L} \\d]{3,}:(?!=)");
  private static final Pattern SOLVING =
      Pattern.compile(
          "(?is)(\\W*|stage |step |שלב )(IV|4)(\\W.*)?|.*(solv|solution|unif|substitution|פתר).*");
  private static final Pattern BETWEEN = Pattern.compile("[,\n]");
  private static final Pattern COMPOSED = Pattern.compile("(?=\\{)|(?<=[} ])[o∘○◦=](?= *\\{)");
  private static final int MOST_COLUMNS = 80;

  /** An expression with its type variable. */
  record Row(Passage line, Passage expression, String variable) {}

  record Equation(Passage line, Solving.Sides sides, boolean isSolving) {}

  final List<Passage> renamings = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<Equation> equations = new ArrayList<>();

  /** Types, annotated terms, and words for no type. */
  final List<Passage> conclusions = new ArrayList<>();

  private final WrittenTypes types;
  private final Comparer comparer;
  private final Set<String> leaves;
  private boolean isSolving;

  /** {@code leaves} are the names in the question's term. */
  InferenceReader(Passage text, WrittenTypes types, Comparer comparer, Set<String> leaves) {
    this.types = types;
    this.comparer = comparer;
    this.leaves = new HashSet<>(leaves);
    for (Passage line : text.lines()) {
      Passage bare = line.text().matches("(?s)\\|.*\\|") ? line.part(1, line.length() - 1) : line;
      if (!bare.is(RULING)
          && !read(bare)
          && !read(bare.without(Passage.NUMBER))
          && !read(bare.without(LABEL))) {
        heading(bare);
      }
    }
  }

  private void heading(Passage line) {
    Passage bare = line.without(Passage.NUMBER);
    if (!bare.is(WORDS)) {
      if (bare.text().matches("(?s)[A-Z]\\S* *:?= .*")) {
        types.equations(bare);
      }
      throw line.unreadable("This is no row of the table, no equation and no type.");
    }
    isSolving |= !equations.isEmpty() && line.is(SOLVING);
  }

  /** Tells whether the line is one of the things that an inference has. */
  private boolean read(Passage line) {
    if (line.isEmpty()) {
      return false;
    }
    if (line.is(WrittenTypes.NO_TYPE) || isType(line)) {
      return conclusions.add(line);
    }
    if (equations(line) || row(line) || besideExpression(line)) {
      return true;
    }
    if (line.is(WORDS)
        || (line.text().contains(" = ") && line.text().startsWith("T"))
        || !comparer.isTerm(line)) {
      return false;
    }
    if (!rows.isEmpty() || !equations.isEmpty()) {
      return conclusions.add(line);
    }
    leaves.addAll(List.of(line.text().split("[\\s().\\\\λ\\[\\]]+", -1)));
    return renamings.add(line);
  }

  /** A lone word such as Equations is a heading, though it could be a type variable. */
  private boolean isType(Passage line) {
    Type type =
        Result.attemptReading(() -> Optional.of(types.type(line)))
            .orElse(Optional.empty())
            .orElse(null);
    return type instanceof Type.Constructed
        || (type != null
            && (line.text().matches("[A-HJ-UW-Z]\\d*")
                || rows.stream().anyMatch(row -> row.variable().equals(line.text()))));
  }

  /** Equations with commas between them, or substitutions in braces. */
  private boolean equations(Passage line) {
    boolean isSubstitution = line.text().startsWith("{");
    List<Equation> read = new ArrayList<>();
    Result<Boolean> result =
        Result.attemptReading(
            () -> {
              for (Passage group : isSubstitution ? line.split(COMPOSED) : List.of(line)) {
                for (Passage each : group.inside('{').split(BETWEEN)) {
                  (isSubstitution ? types.binding(each) : types.equations(each))
                      .forEach(
                          sides ->
                              read.add(new Equation(each, sides, isSolving || isSubstitution)));
                }
              }
              return true;
            });
    if (result.failure() != null) {
      return false;
    }
    equations.addAll(read);
    return true;
  }

  private boolean row(Passage line) {
    List<Passage> gaps = line.find(COLUMNS);
    if (gaps.isEmpty() || !equations.isEmpty()) {
      return false;
    }
    Passage last = gaps.get(gaps.size() - 1);
    return row(line, line.after(gaps.get(0)), line.before(gaps.get(0)))
        || row(line, line.before(last), line.after(last));
  }

  private boolean row(Passage line, Passage written, Passage variable) {
    Passage expression = written.without(Pattern.compile("(:|[-=]>|→) "));
    expression =
        expression.text().matches("(?s).*\\S ?(:| [-=]>| →)")
            ? expression.part(
                0,
                expression.text().endsWith(">") ? expression.length() - 2 : expression.length() - 1)
            : expression;
    String name = variable.text().replaceFirst(":$", "");
    boolean isProse =
        expression.text().matches("[\\p{L} -]{3,}:?")
            && Stream.of(expression.text().split(" +", -1)).noneMatch(leaves::contains);
    boolean isRow =
        VARIABLE.matcher(name).matches()
            && !expression.isEmpty()
            && (name.startsWith("T") || name.matches("[A-HJ-UW-Z]\\w?\\d*"))
            && !isProse
            && !expression.text().matches("(?s).* :?= .*[^)]")
            && comparer.isTerm(expression);
    return isRow && rows.add(new Row(line, expression, name));
  }

  /** Columns of equations, substitutions and expressions. */
  private boolean besideExpression(Passage line) {
    if (!line.text().contains("=")) {
      return false;
    }
    for (Passage gap : line.find(COLUMNS).stream().limit(MOST_COLUMNS).toList()) {
      Passage left = line.before(gap);
      Passage right = line.after(gap);
      if ((isExpression(left) && equations(right)) || (isExpression(right) && equations(left))) {
        return true;
      }
      int known = equations.size();
      if (right.text().startsWith("{") && equations(left) && equations(right)) {
        return true;
      }
      equations.subList(known, equations.size()).clear();
    }
    return false;
  }

  private boolean isExpression(Passage text) {
    Passage bare = text.text().endsWith(":") ? text.part(0, text.length() - 1) : text;
    return !bare.isEmpty() && !bare.text().matches("(?s)T\\S*( .*)?") && comparer.isTerm(bare);
  }
}
