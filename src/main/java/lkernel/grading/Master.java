package lkernel.grading;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lkernel.core.error.Failure;
import lkernel.magics.exercises.Gradebook;
import lkernel.repl.Script;
import lkernel.repl.Session;
import lkernel.repl.SourceFiles;
import lkernel.repl.output.Reply;

/** The lecturer's notebook, with its questions and their right answers. */
public final class Master {
  private final String name;
  private final SourceFiles.Contents contents;

  public Master(String file) {
    this.name = file;
    try {
      this.contents = SourceFiles.read("", file, false, warning -> {});
    } catch (Failure failure) {
      throw new Refusal(Submission.words(failure));
    }
    Set<String> posed = new HashSet<>();
    for (SourceFiles.Code cell : contents.cells()) {
      Heading heading = Heading.of(cell.source().text()).orElse(null);
      if (heading != null && !heading.isAnswer() && !posed.add(heading.key())) {
        throw new Refusal(
            cell.source().name()
                + " poses "
                + heading.name()
                + " a second time. Give each question a name of its own.");
      }
    }
    if (posed.isEmpty()) {
      throw new Refusal(file + " has no %%question cell.");
    }
  }

  /** Runs it in a new session, and refuses it unless its own answers get full marks. */
  public Marker run() {
    Session session = new Session(contents.file().directory());
    LastFailure listener = new LastFailure();
    if (!Script.run(contents.cells(), session, listener)) {
      throw new Refusal("a cell of " + name + " fails.\n" + listener.report);
    }
    Set<String> cells =
        contents.cells().stream()
            .flatMap(cell -> Heading.of(cell.source().text()).stream())
            .filter(heading -> !heading.isAnswer())
            .map(Heading::key)
            .collect(Collectors.toSet());
    List<Gradebook.Entry> questions =
        session.gradebook().entries().stream()
            .filter(
                entry ->
                    cells.contains(Gradebook.key(entry.name()))
                        || !entry.name().equals(Gradebook.PRACTICE))
            .toList();
    for (Gradebook.Entry entry : questions) {
      if (entry.standing().equals(Gradebook.PROVISIONAL)
          || entry.standing().equals(Gradebook.DEFERRED)) {
        throw new Refusal(
            name + " lacks the hidden cases of " + entry.name() + ". Is it a handout?");
      }
      if (!entry.standing().equals("correct")) {
        throw new Refusal(
            "in "
                + name
                + ", the question "
                + entry.name()
                + " is "
                + entry.standing()
                + ". The master's own answers must get full marks.");
      }
    }
    if (!questions.stream().map(entry -> Gradebook.key(entry.name())).toList().containsAll(cells)) {
      throw new Refusal("a %%question cell of " + name + " fails, or is not run.");
    }
    return new Marker(session, questions);
  }

  private static final class LastFailure implements Script.Listener {
    private String report = "";

    @Override
    public void starting(String code) {}

    @Override
    public void ended(Reply reply) {
      if (reply instanceof Reply.Failed failed) {
        report =
            failed.name() + ": " + failed.message() + "\n" + String.join("\n", failed.details());
      }
    }
  }
}
