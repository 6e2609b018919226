package lkernel.homework.diagram;

import java.util.List;
import lkernel.core.error.Result;
import lkernel.core.program.Form;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.language.Capability;
import lkernel.language.Diagram;
import lkernel.language.Host;
import lkernel.view.Show;

/** Asks for the frames of an evaluation. The points go by frame. */
public final class DiagramQuestion implements Question {
  private static final int MOST_FRAMES = 60;

  /**
   * The diagram with a frame for each body's definitions, and with those in the frames of the
   * calls.
   */
  private final DiagramMarking apart;

  private final DiagramMarking together;
  private final Prompt prompt;

  public DiagramQuestion(List<Form> forms, String subject, Host host) {
    Diagram diagram = host.require(Capability.Diagrams.class, "%diagram").diagram(host, Show.ALL);
    // A program that fails has a diagram too, up to there.
    if (Result.attemptReading(() -> forms.stream().anyMatch(diagram::run)).orElse(false)) {
      throw Question.tooLarge();
    }
    if (forms.isEmpty()) {
      diagram.showDefinitions();
    }
    this.apart =
        new DiagramMarking(DiagramReader.read(Passage.of(Question.writable(diagram.text(false)))));
    this.together = new DiagramMarking(DiagramReader.read(Passage.of(diagram.text(true))));
    if (apart.right().frames().size() > MOST_FRAMES) {
      throw Question.tooLarge();
    }
    this.prompt =
        new Prompt(
            forms.isEmpty()
                ? "Write the frames that the definitions keep alive."
                : "Write the frames that evaluating this makes"
                    + Prompt.manner(host)
                    + ", as they are at the end.",
            subject,
            "Write a line for each, as in E9 {p = 7, q = <Closure (r) (* r p) E8>} extends E8.\nGE may be left out.",
            "E1 {} extends ");
  }

  @Override
  public Prompt prompt() {
    return prompt;
  }

  @Override
  public Mark mark(Answer answer) {
    DiagramReader.Diagram theirs = DiagramReader.read(answer.text());
    if (theirs.frames().size() > 2 * MOST_FRAMES) {
      throw Passage.missing("The answer has far more frames than the evaluation makes.");
    }
    Mark first = apart.mark(theirs, answer);
    int fewer = together.right().frames().size();
    if (first.fault() == null || fewer == apart.right().frames().size()) {
      return first;
    }
    Mark second = together.mark(theirs, answer);
    int lead = second.earned() * first.parts() - first.earned() * second.parts();
    boolean hasFewerFrames =
        theirs.frames().stream().filter(frame -> !frame.isGlobal()).count() < fewer;
    return lead > 0 || (lead == 0 && hasFewerFrames) ? second : first;
  }
}
