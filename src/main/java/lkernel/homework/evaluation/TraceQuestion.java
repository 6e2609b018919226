package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.diagram.DiagramReader;
import lkernel.homework.diagram.FrameLine;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.language.Host;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.semantics.machine.Evaluation;
import lkernel.semantics.machine.Rule;
import lkernel.syntax.Printer;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;

/** Asks for the trace of an evaluation. */
public final class TraceQuestion implements Question {
  /** The rules of what may be left out: constants and lookups. */
  static final Set<Rule> PLAIN =
      Set.of(Rule.CONSTANT, Rule.LAMBDA, Rule.VARIABLE, Rule.LOOKUP, Rule.SHARED);

  /** One evaluation, as it prints. They are numbered in the order in which they start. */
  static final class Node {
    final int index;
    final @Nullable Node parent;

    /** The first of the evaluations that take one another's place, and so have one result. */
    final Node chain;

    final String term;
    final String frame;

    /** Empty if it has none. */
    final String value;

    final boolean isPlain;

    /** The number after the last evaluation within it. */
    int end;

    boolean hasCall;

    Node(
        int index,
        @Nullable Node parent,
        boolean replaces,
        Evaluation evaluation,
        Printer printer) {
      this.index = index;
      this.parent = parent;
      this.chain = replaces ? requireNonNull(parent).chain : this;
      this.term = printer.text(evaluation.exp());
      this.frame = evaluation.frame();
      this.value = evaluation.value() == null ? "" : printer.text(evaluation.value());
      this.isPlain = evaluation.rule() != null && PLAIN.contains(evaluation.rule());
      this.hasCall = evaluation.rule() != null && evaluation.rule().isCall();
    }

    boolean holds(Node other) {
      return index <= other.index && other.index < end;
    }
  }

  private final Exp exp;
  private final List<Node> nodes = new ArrayList<>();
  private final List<FrameLine> frames = new ArrayList<>();
  private final Prompt prompt;

  public TraceQuestion(Exp exp, String subject, Host host) {
    this.exp = exp;
    host.require(SubstitutionLanguage.class, "%trace")
        .evaluation(
            exp,
            host,
            (run, printer) -> {
              if (!run.isWhole()) {
                throw Question.tooLarge();
              }
              return add(run.root(), null, false, printer);
            });
    String frame = nodes.get(0).frame.isEmpty() ? "" : ", GE";
    this.prompt =
        new Prompt(
            "Trace the evaluation of this" + Prompt.manner(host) + ".",
            subject,
            "Write eval[e"
                + frame
                + "] ==> v for each evaluation, with those that it needs indented under it.\nConstants and lookups may be left out.",
            "eval[" + nodes.get(0).term + frame + "] ==>\n    ");
  }

  private Node add(
      Evaluation evaluation, @Nullable Node parent, boolean replaces, Printer printer) {
    Node node = new Node(nodes.size(), parent, replaces, evaluation, printer);
    nodes.add(node);
    Wording.notes(evaluation.notes(), printer).stream()
        .filter(note -> note.matches("(?s)E\\d+ = \\{.*"))
        .forEach(
            note ->
                frames.addAll(DiagramReader.read(Passage.of(Question.writable(note))).frames()));
    for (Evaluation premise : evaluation.premises()) {
      node.hasCall |= add(premise, node, premise == evaluation.next(), printer).hasCall;
    }
    node.end = nodes.size();
    return node;
  }

  @Override
  public Prompt prompt() {
    return prompt;
  }

  @Override
  public Mark mark(Answer answer) {
    Comparer comparer = Comparer.along(exp, answer);
    new TraceWalk(nodes, frames, comparer).follow(TraceReader.read(answer.text(), comparer));
    return Mark.CORRECT;
  }
}
