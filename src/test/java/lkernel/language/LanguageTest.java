package lkernel.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.program.Form;
import lkernel.language.settings.Key;
import lkernel.language.settings.ViewKind;
import lkernel.magics.Languages;
import lkernel.primitives.Builtins;
import lkernel.repl.Session;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.SchemeNotation;
import lkernel.view.markup.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A language is one class: this one keeps a tally, and neither the session nor a magic knows it.
 */
class LanguageTest {
  private static final class Tally implements Language, Documentation {
    private static final Key<Integer> COUNT = new Key<>(() -> 0);

    @Override
    public String name() {
      return "tally";
    }

    @Override
    public Notation notation(Host host) {
      return SchemeNotation.INSTANCE;
    }

    @Override
    public Scope scope(Host host) {
      return new Scope(Level.L1, Builtins.ALL, name -> false, warning -> {});
    }

    @Override
    public Documentation documentation() {
      return this;
    }

    @Override
    public List<String> names() {
      return List.of();
    }

    @Override
    public HelpEntry help(String name) {
      return null;
    }

    @Override
    public Env definitions(Host host) {
      return Env.Empty.ENV;
    }

    @Override
    public void define(Form.Define definition, Host host) {
      host.define(COUNT, host.definitions(COUNT) + 1);
    }

    @Override
    public void declare(Form.Define definition, Host host) {}

    @Override
    public Answer run(Exp exp, Host host) {
      return new Answer(() -> host.definitions(COUNT).toString(), host.budget());
    }

    @Override
    public Map<ViewKind, Viewer> views() {
      return Map.of(ViewKind.STEP, (exp, host) -> new Viewer.Viewed(View.ofText("a step"), null));
    }
  }

  private final Notebook notebook =
      new Notebook(new Session("", Languages.defaults().with(new Tally())));

  @Test
  void undoAndCheckpointsKeepItsDefinitions() {
    notebook.text("(define a 0)\n%checkpoint one");
    assertThat(notebook.text("(define b 0) (define c 0) 0")).isEqualTo("3");
    assertThat(notebook.text("%restore one\n0")).isEqualTo("1");
    assertThat(notebook.text("%undo\n0")).isEqualTo("3");
  }

  @Test
  void aViewThatItHasWorks() {
    assertThat(notebook.text("%step 0")).isEqualTo("a step");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%trace", "%derive", "%compare", "%graph", "%draw", "%%check", "%checked"})
  void aMagicThatItLacksGetsTheStandardMessage(String magic) {
    Shown shown = notebook.run(magic + "\n0");
    assertThat(shown.error()).isEqualTo("MagicError");
    assertThat(shown.report()).startsWith(magic + " does not work in the language tally.");
  }
}
