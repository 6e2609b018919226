package lkernel.homework.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.semantics.exercise.Verdict;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.view.VerdictWording;
import lkernel.view.Wording;

/**
 * Reads a reduction: with arrows, as {@code %%check} has it, or a term on each line, as {@code
 * %step} prints it.
 */
final class ChainReader {
  private static final Pattern ENDING =
      Pattern.compile("(?s)(value|normal form|stuck) after .*|diverges.*");
  private static final Pattern ERROR_AT_END =
      Pattern.compile(
          "(?im)(?:^|-+>\\*? *|→\\*? *|=+> *)(?:[a-z]*error|stuck|DivisionByZero|UnboundVariable)(?:[ :].*)?\\z");
  private static final Pattern OTHER_ARROW = Pattern.compile("(?<![^\\s)])(?:==?>|⇒|⟹)(?=[\\s*(])");
  private static final Pattern ARROW =
      Pattern.compile("(?m)(?<![^\\s)])(?:[-—]+>|[→⟶↠≡]|=[aβαη] )|^ *= ");
  private static final Pattern EQUALS_IN_A_LINE = Pattern.compile("(?<=[^\\s>→*] {1,9})=(?=\\s)");
  private static final Claim STEP = new Claim("-->", Claim.Relation.STEP);

  private final Host host;
  private final Comparer comparer;
  private final List<Working.Line> lines = new ArrayList<>();

  private ChainReader(Answer answer) {
    this.host = answer.host();
    this.comparer = new Comparer(answer);
  }

  /** The lines after the question's term, which need not be repeated. */
  static Working read(Answer answer, Exp start, TransitionSystem system) {
    ChainReader reader = new ChainReader(answer);
    Passage text = bare(answer.text());
    if (!reader.comparer.valuesAreTerms()) {
      text = text.overwriting(text.find(EQUALS_IN_A_LINE), "→");
    }
    boolean hasArrows = !text.find(ARROW).isEmpty();
    if (hasArrows) {
      reader.lines.addAll(reader.comparer.read(text, reader::withArrows));
    } else {
      text.lines()
          .forEach(
              line ->
                  reader.lines.add(
                      new Working.Line(STEP, reader.comparer.term(line), line.span())));
    }
    List<Working.Line> lines = reader.lines;
    if (!lines.isEmpty() && !text.startsWith(ARROW)) {
      if (system.same(system.start(start), lines.get(0).term())) {
        lines.remove(0);
      } else if (hasArrows) {
        throw Passage.wrong(lines.get(0).span(), "does not start with the term of the question.");
      }
    }
    return new Working(start, lines);
  }

  /**
   * Without the numbers of the lines and the words at the end, and with each arrow as {@code
   * %%check} knows it.
   */
  private static Passage bare(Passage whole) {
    Passage text =
        whole.overwriting(whole.lines().stream().filter(line -> line.is(ENDING)).toList(), "");
    text = text.overwriting(text.find(ERROR_AT_END), "");
    List<Passage> lines = text.lines();
    if (!lines.isEmpty()
        && lines.stream().skip(1).allMatch(line -> line.startsWith(Passage.NUMBER))
        && countsUp(lines)) {
      text =
          text.overwriting(
              lines.stream().map(line -> line.before(line.without(Passage.NUMBER))).toList(), "");
    }
    for (String arrow : List.of("→", "->", "-->")) {
      text =
          text.overwriting(
              text.find(OTHER_ARROW).stream()
                  .filter(sign -> sign.length() == arrow.length())
                  .toList(),
              arrow);
    }
    return text;
  }

  /** In the lambda calculus a term may start with a number too, as 1 + 2 does. */
  private static boolean countsUp(List<Passage> lines) {
    List<String> numbers =
        lines.stream()
            .map(line -> line.before(line.without(Passage.NUMBER)).text().replaceAll("\\D", ""))
            .toList();
    boolean isInfix =
        lines.stream()
            .anyMatch(line -> line.without(Passage.NUMBER).text().matches("(?s)[-+*/<=>] .*"));
    return !isInfix
        && IntStream.range(1, numbers.size())
            .allMatch(
                i ->
                    numbers.get(i - 1).isEmpty()
                        || Integer.parseInt(numbers.get(i)) > Integer.parseInt(numbers.get(i - 1)));
  }

  private List<Working.Line> withArrows(Cursor cursor, Scope scope) {
    List<Working.Line> read = new ArrayList<>();
    cursor.set(Cursor.Mode.AMONG_STEPS, true);
    for (host.notation().skipBlank(cursor);
        cursor.peek() != Cursor.END;
        host.notation().skipBlank(cursor)) {
      int from = cursor.position();
      Claim claim =
          read.isEmpty() && !Arrows.looksLikeOne(cursor) && !cursor.sees("= ")
              ? STEP
              : Arrows.read(cursor);
      read.add(
          new Working.Line(
              claim, host.notation().expression(cursor, scope), cursor.spanFrom(from)));
    }
    return read;
  }

  /** The verdict on a line, without the advice that is for {@code %%check}. */
  static Failure fault(Working.Line line, Verdict verdict, Host host) {
    if (verdict.mistake() == Verdict.Mistake.SKIPS) {
      return Passage.wrong(
          line.span(),
          "skips steps: " + (line.claim().arrow().equals("=") ? "=" : "-->") + " is one step.");
    }
    Failure failure =
        new VerdictWording(line, host.settings().get(Settings.ORDER), false).failure("", verdict);
    Failure plain =
        Failure.of(failure.kind(), Wording.message(failure, host.printer())).at(line.span());
    return verdict.mistake() == Verdict.Mistake.GAVE_UP
        ? plain.hint("Write a term in between.")
        : plain;
  }

  static void refuseJumps(Working.Line line) {
    if (line.claim().relation().jumps()) {
      throw Passage.wrong(
          line.span(), "jumps with " + line.claim().arrow() + ", but each step is asked for.");
    }
  }
}
