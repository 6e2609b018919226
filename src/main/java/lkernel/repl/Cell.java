package lkernel.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.error.Abort;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.ViewKind;
import lkernel.magics.CurrentCell;
import lkernel.magics.FileLoader;
import lkernel.magics.Magics;
import lkernel.magics.Timeline;
import lkernel.syntax.Cursor;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the forms and magics of a cell. Each cell gets two. The first is a rehearsal on a
 * copy of the workspace, which evaluates nothing: it finds syntax errors before anything has run,
 * and knows the language at every line, whatever magics come before.
 */
final class Cell implements CurrentCell {
  private final Workspace workspace;
  private final CellOutput output;
  private final CellHost host;
  private final Loader loader;
  private boolean rehearsing;
  private Supplier<@Nullable String> result = () -> null;

  Cell(Workspace workspace, Path directory, Output output, AtomicBoolean interrupt) {
    this.workspace = workspace;
    this.output = new CellOutput(output);
    this.host = new CellHost(workspace, this.output, interrupt);
    this.loader = new Loader(directory, this.output, source -> host.nested(() -> run(source)));
  }

  static Cell rehearsal(Workspace workspace, Path directory, AtomicBoolean interrupt) {
    Cell cell = new Cell(workspace.copy(true), directory, Output.NONE, interrupt);
    cell.rehearsing = true;
    return cell;
  }

  /** What stops the rehearsal, if anything does. */
  @Nullable Failure rehearse(Source source) {
    try {
      run(source);
      return null;
    } catch (Abort abort) {
      return abort.failure();
    }
  }

  void run(Source source) {
    run(new Cursor(source, host.budget()), false);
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
      atTop = false;
      List<Form> forms = host.notation().forms(cursor, host.scope()).orAbort();
      if (stopAtExpression
          && forms.size() == 1
          && forms.get(0) instanceof Form.Evaluate expression) {
        return expression.exp();
      }
      run(forms, host.settings().views());
    }
    return null;
  }

  @Override
  public void run(List<Form> forms, Set<ViewKind> views) {
    for (Form form : forms) {
      result = () -> null;
      if (form instanceof Form.Define definition) {
        if (rehearsing) {
          host.language().declare(definition, host);
        } else {
          host.language().define(definition, host);
        }
      } else if (!rehearsing) {
        evaluate(((Form.Evaluate) form).exp(), views);
      }
    }
  }

  private void evaluate(Exp exp, Set<ViewKind> views) {

    if (views.isEmpty()) {
      answer(() -> host.language().run(exp, host));
    } else {
      StackedViews.show(exp, views, host, output::display);
    }
  }

  @Override
  public void answer(Supplier<Language.Answer> work) {
    if (!rehearsing) {
      result = work.get().text();
    }
  }

  @Override
  public void show(Supplier<View> view) {
    result = () -> null;
    if (!rehearsing) {
      output.display(view.get());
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
  public FileLoader files() {
    return loader;
  }
}
