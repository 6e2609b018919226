package lkernel.repl;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.Unreduced;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.Abort;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Words;
import lkernel.primitives.CalculusBuiltins;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.semantics.Ending;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import lkernel.view.listing.Lines;
import lkernel.view.markup.View;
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
  private long earlierCalls;
  private volatile Budget current = Budget.unlimited();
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
    run(new Cursor(source, budget()), false);
  }

  /** Runs the magics and definitions that come first, and gives the expression after them. */
  @Nullable Exp runUpToExpression(Cursor cursor) {
    return run(cursor, true);
  }

  private @Nullable Exp run(Cursor cursor, boolean stopAtExpression) {
    boolean atTop = true;
    for (notation().skipBlank(cursor); cursor.peek() != Cursor.END; notation().skipBlank(cursor)) {
      if (Invocation.startsAt(cursor)) {
        atTop = Magics.run(new Invocation(cursor, this), atTop);
        continue;
      }
      atTop = false;
      List<Form> forms = notation().forms(cursor, scope()).orAbort();
      if (stopAtExpression
          && forms.size() == 1
          && forms.get(0) instanceof Form.Evaluate expression) {
        return expression.exp();
      }
      run(forms, settings().views());
    }
    return null;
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
        workspace.define(settings().language(), definition.name(), meaning(definition.exp()));
      } else if (!rehearsing) {
        evaluate(((Form.Evaluate) form).exp(), views);
      }
    }
  }

  /** A definition in the lambda calculus is an abbreviation, and is not evaluated. */
  private Value meaning(Exp exp) {
    if (rehearsing) {
      return Value.Constant.VOID;
    }
    return settings().language() == Language.LAMBDA
        ? Unreduced.of(exp)
        : new PlainRun(this).value(exp);
  }

  private void evaluate(Exp exp, Set<ViewKind> views) {
    if (views.isEmpty()) {
      runPlain(exp, run -> run.result(exp));
      return;
    }
    warnOfFreeVariables(exp);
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

  /** Makes a plain run of the expression the cell's result. A rehearsal does not. */
  void runPlain(Exp exp, Function<PlainRun, Supplier<@Nullable String>> how) {
    if (!rehearsing) {
      warnOfFreeVariables(exp);
      result = how.apply(new PlainRun(this));
    }
  }

  /** Notes whose calls count towards the cell's progress from here on. */
  Budget running(Budget budget) {
    earlierCalls += current.calls();
    current = budget;
    return budget;
  }

  /** Safe to ask from another thread, which may get a figure that is a moment old. */
  long callsSoFar() {
    return earlierCalls + current.calls();
  }

  /** In the lambda calculus a free variable is no error, but it is often a slip. */
  private void warnOfFreeVariables(Exp term) {
    if (settings().language() != Language.LAMBDA) {
      return;
    }
    Set<String> free = new TreeSet<>();
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(term.names().list());
    while (!pending.isEmpty()) {
      String name = pending.pop();
      Value definition = globals().definition(name);
      if (definition != null && seen.add(name)) {
        pending.addAll(definition.names().list());
      } else if (definition == null && CalculusBuiltins.ALL.primitive(name) == null) {
        free.add(name);
      }
    }
    if (!free.isEmpty()) {
      output.warn(
          Words.series(List.copyOf(free), "and")
              + (free.size() == 1 ? " is" : " are")
              + " free in this term.");
    }
  }

  void warnOfCapture(String name) {
    output.warn(
        name + " was captured by a parameter of the same name, because %renaming is never.");
  }

  /** Displays a view in the place of the result. A rehearsal does not make it. */
  void show(Supplier<View> view) {
    result = () -> null;
    if (!rehearsing) {
      output.display(view.get());
    }
  }

  void showLines(Consumer<Lines> write) {
    show(
        () -> {
          Lines listing = new Lines(printer());
          write.accept(listing);
          return listing.view();
        });
  }

  /** The last form's value, printed. */
  @Nullable String result() {
    return result.get();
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

  Globals globals() {
    return workspace.globals(settings().language());
  }

  Scope scope() {
    Language language = settings().language();
    return new Scope(language.level(), language.vocabulary(), globals()::defines, output::warn);
  }

  Printer printer() {
    return notation().printer(budget());
  }

  Budget budget() {
    return budget(settings().limit(Limit.STEPS));
  }

  Budget budget(long maxCalls) {
    return budget(maxCalls, settings().limit(Limit.DEPTH));
  }

  Budget budget(long maxCalls, long maxDepth) {
    return new Budget(interrupt, maxCalls, maxDepth);
  }

  /** The context for one evaluation. */
  Context context(Budget budget) {
    Settings now = settings();
    Effects effects =
        new Effects(text -> output.print(text, now.limit(Limit.OUTPUT)), this::warnOfCapture);
    return new Context(now.calculus(), now.order(), now.renaming(), globals(), budget, effects);
  }
}
