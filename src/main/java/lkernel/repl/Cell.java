package lkernel.repl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.Abort;
import lkernel.core.Budget;
import lkernel.core.Exp;
import lkernel.core.Failure;
import lkernel.core.Form;
import lkernel.core.Limit;
import lkernel.core.Source;
import lkernel.core.Value;
import lkernel.primitives.Builtins;
import lkernel.semantics.BigStep;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.semantics.Ending;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import lkernel.terms.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the forms and magics of a cell. Each cell gets two. The first is a rehearsal on a
 * copy of the workspace, which evaluates nothing: it finds syntax errors before anything has run,
 * and knows the language at every line, whatever magics come before.
 */
final class Cell {
  private final Workspace workspace;
  private final CellOutput output;
  private final AtomicBoolean interrupt;
  private final Loader loader;

  /** The settings in force, then those of each cell that loaded this one. */
  private final List<Settings> settings = new ArrayList<>();

  private boolean rehearsing;
  private Supplier<@Nullable String> result = () -> null;

  Cell(Workspace workspace, Path directory, Output output, AtomicBoolean interrupt) {
    this.workspace = workspace;
    this.output = new CellOutput(output);
    this.interrupt = interrupt;
    this.loader = new Loader(directory);
    settings.add(workspace.settings());
  }

  static Cell rehearsal(Workspace workspace, Path directory, AtomicBoolean interrupt) {
    Cell cell = new Cell(workspace.copy(), directory, Output.NONE, interrupt);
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
    Cursor cursor = new Cursor(source, budget());
    boolean atTop = true;
    for (notation().skipBlank(cursor); cursor.peek() != Cursor.END; notation().skipBlank(cursor)) {
      if (Invocation.startsAt(cursor)) {
        atTop = Magics.run(new Invocation(cursor, this), atTop);
      } else {
        atTop = false;
        run(notation().forms(cursor, scope()).orAbort(), settings().views());
      }
    }
  }

  /** Runs a cell of a loaded file. Its %% lines end with it. */
  void runLoaded(Source source) {
    settings.add(0, settings());
    try {
      run(source);
    } finally {
      settings.remove(0);
    }
  }

  void run(List<Form> forms, Set<ViewKind> views) {
    for (Form form : forms) {
      result = () -> null;
      if (form instanceof Form.Define definition) {
        workspace.define(
            definition.name(), rehearsing ? Value.Constant.VOID : evaluate(definition.exp()));
      } else if (!rehearsing) {
        show(((Form.Evaluate) form).exp(), views);
      }
    }
  }

  private void show(Exp exp, Set<ViewKind> views) {
    if (views.isEmpty()) {
      Value value = evaluate(exp);
      Printer printer = printer();
      result =
          () -> value == Value.Constant.VOID ? null : printer.text(Sharing.settle(value, budget()));
      return;
    }
    Failure failure = null;
    for (ViewKind view : views) {
      if (view.show(exp, this) instanceof Ending.Failed failed) {
        failure = failed.failure();
      }
    }
    if (failure != null) {
      throw failure.abort();
    }
  }

  private Value evaluate(Exp exp) {
    return BigStep.evaluate(exp, context()).orAbort();
  }

  /** The last form's value, printed. */
  @Nullable String result() {
    return result.get();
  }

  /** Does something that a rehearsal leaves out. */
  void perform(Runnable action) {
    if (!rehearsing) {
      action.run();
    }
  }

  Settings settings() {
    return settings.get(0);
  }

  /** Changes a setting from here on. */
  void change(UnaryOperator<Settings> change) {
    settings.replaceAll(change);
    workspace.change(change);
  }

  /** Changes a setting for this cell alone. */
  void changeHere(UnaryOperator<Settings> change) {
    settings.set(0, change.apply(settings()));
  }

  Workspace workspace() {
    return workspace;
  }

  CellOutput output() {
    return output;
  }

  Loader loader() {
    return loader;
  }

  Notation notation() {
    return settings().language().notation();
  }

  Scope scope() {
    return new Scope(
        settings().language().level(), Builtins.ALL, name -> workspace.definition(name) != null);
  }

  Printer printer() {
    return notation().printer(budget());
  }

  Budget budget() {
    return new Budget(interrupt, settings().limit(Limit.STEPS), settings().limit(Limit.DEPTH));
  }

  /** The context for one evaluation. */
  Context context() {
    Effects effects =
        new Effects() {
          @Override
          public void print(String text) {
            output.print(text, settings().limit(Limit.OUTPUT));
          }

          @Override
          public void captured(String name) {
            output.warn(
                name
                    + " was captured by a parameter of the same name, because %renaming is never.");
          }
        };
    return new Context(
        settings().order(), settings().renaming(), workspace.globals(), budget(), effects);
  }
}
