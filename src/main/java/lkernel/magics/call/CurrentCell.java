package lkernel.magics.call;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.settings.ViewKind;
import lkernel.syntax.Cursor;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** What a magic may do with the cell that it stands in. */
public interface CurrentCell {
  Host host();

  Timeline timeline();

  Moment now();

  /** Does work in a cell of that moment, which shows nothing and leaves no effect. */
  <T> T visit(Moment moment, Function<CurrentCell, T> work);

  /** Runs a text at that moment, with this cell's output and result. It leaves no effect. */
  void replay(Moment moment, Source source);

  /** The names in scope, for completion, after some words of a magic's own. */
  default List<String> namesAnd(List<String> words) {
    return Stream.concat(words.stream(), host().namesInScope().stream()).toList();
  }

  /** Changes the settings, for this cell alone or from here on. */
  void change(UnaryOperator<Settings> change, boolean forCellAlone);

  /** Displays a view in the place of the result. A rehearsal does not make it. */
  void show(Supplier<View> view);

  /** Does work that gives no result. A rehearsal does not do it. */
  void perform(Runnable work);

  /** Does work whose answer is the cell's result. A rehearsal does not do it. */
  void answer(Supplier<Language.Answer> work);

  /** Does work with another language in force. */
  void in(Language language, Runnable work);

  /**
   * Announces a form that is about to run, so that a rehearsal knows its names and its type can be
   * checked.
   */
  void admit(Form form);

  /** Runs forms, with the given views in the place of their results. */
  void run(List<Form> forms, Set<ViewKind> views);

  /** Runs forms, and displays one diagram of them. With no forms, it is of the definitions. */
  void draw(List<Form> forms);

  /** Runs the magics and definitions that come first, and gives the expression after them. */
  @Nullable Exp runUpToExpression(Cursor cursor);
}
