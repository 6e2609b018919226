package lkernel.repl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.store.Snapshot;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.language.Capability;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.Statement;
import lkernel.language.settings.ViewKind;
import lkernel.magics.Languages;
import lkernel.magics.Magics;
import lkernel.magics.call.CurrentCell;
import lkernel.magics.call.Moment;
import lkernel.magics.call.Timeline;
import lkernel.repl.output.CellOutput;
import lkernel.repl.output.Output;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the forms and magics of a cell. Each cell gets two. The first is a rehearsal on a
 * copy of the workspace, which evaluates nothing: it finds syntax errors before anything has run,
 * and knows the language at every line, whatever magics come before.
 */
final class Cell implements CurrentCell {
  private final FileRunner files = new FileRunner(this);

  private final Workspace workspace;
  private final String directory;
  private final AtomicBoolean interrupt;
  private final Output destination;
  private final CellOutput output;
  private final CellHost host;

  private final Loader loader;
  private final OpenDiagram diagram;
  private final PendingChecks checks = new PendingChecks();
  private final LateChecks lateChecks;

  /** The parts of the text that are run at its end. */
  private Deque<Span> waiting = new ArrayDeque<>();

  private boolean rehearsing;

  private Supplier<@Nullable String> result = () -> null;

  Cell(Workspace workspace, String directory, Output output, AtomicBoolean interrupt) {
    this.workspace = workspace;
    this.directory = directory;
    this.interrupt = interrupt;
    this.destination = output;
    this.output = new CellOutput(output);
    this.lateChecks = new LateChecks(workspace, this.output);
    this.loader = new Loader(directory, workspace, this.output, files::load);
    this.host = new CellHost(workspace, this.output, interrupt, loader);
    this.diagram = new OpenDiagram(host, this.output::display);
  }

  static Cell rehearsal(Workspace workspace, String directory, AtomicBoolean interrupt) {
    Cell cell = new Cell(workspace.copy(true), directory, Output.NONE, interrupt);
    cell.rehearsing = true;
    return cell;
  }

  @Nullable Failure rehearse(Source source) {
    return rehearse(() -> run(source));
  }

  /** What stops the rehearsal, if anything does. */
  @Nullable Failure rehearse(Runnable work) {
    try {
      work.run();
      return null;
    } catch (Failure failure) {
      return failure;
    }
  }

  void run(Source source) {
    Languages.claim(source, host).ifPresent(settings -> change(settings, true));
    Cursor cursor = new Cursor(source, host.budget());
    Deque<Span> outer = waiting;
    waiting = new ArrayDeque<>();
    run(cursor, false);
    cursor.set(Cursor.Mode.AT_ITS_END, true);
    while (!waiting.isEmpty()) {
      run(cursor.part(waiting.element().start(), waiting.remove().end()), false);
    }
    waiting = outer;
  }

  FileRunner files() {
    return files;
  }

  /** A rehearsal that goes on from here in another language. */
  Cell trialIn(Language language) {
    Cell trial = rehearsal(workspace, directory, interrupt);
    trial.change(settings -> host.settings().with(language), true);
    trial.loader.continueFrom(loader);
    return trial;
  }

  private void run(Statement statement, Cursor cursor) {
    if (!(statement instanceof Statement.Inside inside)) {
      run(statement);
    } else if (inside.waitsForTheEnd()) {
      waiting.add(inside.text());
    } else {
      run(cursor.part(inside.text().start(), inside.text().end()), false);
    }
  }

  void run(Statement statement) {
    run(statement.run(rehearsing), Set.of());
    result = () -> null;
  }

  @Override
  public @Nullable Exp runUpToExpression(Cursor cursor) {
    return run(cursor, true);
  }

  private @Nullable Exp run(Cursor cursor, boolean stopAtExpression) {
    boolean atTop = true;
    for (host.notation().skipBlank(cursor);
        cursor.peek() != Cursor.END;
        host.notation().skipBlank(cursor)) {
      if (Magics.startsAt(cursor)) {
        atTop = Magics.run(cursor, this, atTop);
        continue;
      }
      if (stopAtExpression && Arrows.looksLikeOne(cursor)) {
        return null;
      }
      atTop = false;
      Optional<Statement> statement =
          stopAtExpression
              ? Optional.empty()
              : host.language()
                  .capability(Capability.Statements.class)
                  .flatMap(reader -> reader.statement(cursor, host));
      if (statement.isPresent()) {
        run(statement.get(), cursor);
        continue;
      }
      Language language = host.languageAt(cursor);
      List<Form> forms = host.notation().forms(cursor, host.scope());
      if (stopAtExpression
          && forms.size() == 1
          && forms.get(0) instanceof Form.Evaluate expression) {
        return expression.exp();
      }
      in(language, () -> run(forms, host.settings().views()));
    }
    return null;
  }

  @Override
  public void in(Language language, Runnable work) {
    host.nested(
        () -> {
          host.change(settings -> settings.with(language), true);
          work.run();
        });
  }

  @Override
  public void run(List<Form> forms, Set<ViewKind> views) {
    for (Form form : forms) {
      result = () -> null;
      admit(form);
      if (rehearsing) {
        continue;
      }
      if (views.contains(ViewKind.DIAGRAM)) {
        view(form.exp(), () -> diagram.run(form, views));
      } else if (form instanceof Form.Define definition) {
        host.language().define(definition, host);
      } else {
        evaluate(form.exp(), views);
      }
    }
  }

  @Override
  public void admit(Form form) {
    if (rehearsing) {
      checks.add(
          form,
          host,
          () -> {
            if (form instanceof Form.Define definition) {
              host.language().declare(definition, host);
            }
          });
    } else {
      lateChecks.before(form, host);
      host.language()
          .capability(Capability.Control.class)
          .ifPresent(control -> control.warnOfStale(form, host));
    }
  }

  @Override
  public void draw(List<Form> forms) {
    diagram.closeAfter(
        () -> {
          run(forms, Set.of(ViewKind.DIAGRAM));
          if (forms.isEmpty()) {
            perform(() -> diagram.get().showDefinitions());
          }
        });
  }

  /**
   * Checks the types of what the rehearsal met, does the cell's work, and displays the diagram of
   * it if one was asked for.
   */
  void runWhole(Cell rehearsal, Runnable work) {
    lateChecks.run(rehearsal.checks, () -> diagram.closeAfter(work));
  }

  private void evaluate(Exp exp, Set<ViewKind> views) {

    if (views.isEmpty()) {
      answer(() -> host.language().run(exp, host));
    } else {
      view(exp, () -> StackedViews.show(exp, views, host, output::display));
    }
  }

  /** A view that stops early may not have come to a check, which a plain run then makes. */
  private void view(Exp exp, BooleanSupplier stopsEarly) {
    Snapshot before = host.store().mark();
    if (stopsEarly.getAsBoolean()
        && host.language()
            .capability(Capability.Marks.class)
            .filter(marks -> marks.marking(host).mayCheck(exp))
            .isPresent()) {
      host.store().restore(before);
      host.nested(
          () -> {
            host.change(Settings::forTesting, true);
            host.language().run(exp, host);
          });
    }
  }

  @Override
  public void answer(Supplier<Language.Answer> work) {
    if (!rehearsing) {
      result = work.get().text();
    }
    String value = host.settings().values().get(FileRunner.PRINTS_EACH) ? result.get() : null;
    if (value != null) {
      output.print(value + "\n", host.settings().limit(Limit.OUTPUT));
      result = () -> null;
    }
  }

  @Override
  public void show(Supplier<View> view) {
    perform(() -> output.display(view.get()));
  }

  @Override
  public void perform(Runnable work) {
    result = () -> null;
    if (!rehearsing) {
      work.run();
    }
  }

  /** The last form's value, printed. */
  @Nullable String result() {
    return result.get();
  }

  @Override
  public void change(UnaryOperator<Settings> change, boolean forCellAlone) {
    host.change(change, forCellAlone);
  }

  @Override
  public CellHost host() {
    return host;
  }

  CellOutput output() {
    return output;
  }

  @Override
  public Timeline timeline() {
    return workspace;
  }

  @Override
  public Moment now() {
    return workspace.freeze(host.settings());
  }

  @Override
  public <T> T visit(Moment moment, Function<CurrentCell, T> work) {
    return workspace.visit(
        moment, then -> work.apply(new Cell(then, directory, Output.NONE, interrupt)));
  }

  @Override
  public void replay(Moment moment, Source source) {
    String value =
        workspace
            .visit(
                moment,
                then -> {
                  Cell cell = new Cell(then, directory, destination, interrupt);
                  cell.diagram.closeAfter(() -> cell.run(source));
                  return Optional.ofNullable(cell.result());
                })
            .orElse(null);
    result = () -> value;
  }
}
