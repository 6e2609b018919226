package lkernel.repl;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.program.Form;
import lkernel.language.Capability;
import lkernel.language.Diagram;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.settings.ViewKind;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** The diagram that a cell's forms are being added to, if there is one. */
final class OpenDiagram {
  private final Host host;
  private final Consumer<View> display;
  private @Nullable Diagram diagram;
  private @Nullable Language language;

  OpenDiagram(Host host, Consumer<View> display) {
    this.host = host;
    this.display = display;
  }

  /** The open one. Another language starts another. */
  Diagram get() {
    if (diagram == null || language != host.language()) {
      close();
      language = host.language();
      diagram =
          host.require(Capability.Diagrams.class, "%diagram").diagram(host, host.settings().show());
    }
    return diagram;
  }

  /**
   * Runs a form as {@link Diagram#run} does. Other views come first, and leave the effects to the
   * diagram.
   */
  boolean run(Form form, Set<ViewKind> views) {
    Diagram open = get();
    Set<ViewKind> others = EnumSet.copyOf(views);
    others.remove(ViewKind.DIAGRAM);
    if (form instanceof Form.Evaluate expression) {
      others.forEach(
          kind ->
              display.accept(
                  host.store()
                      .withoutEffect(() -> host.viewer(kind).view(expression.exp(), host).view())));
    }
    return open.run(form);
  }

  /** Does work, and then displays the diagram, even if the work fails. */
  void closeAfter(Runnable work) {
    try {
      work.run();
    } catch (Failure failure) {
      if (failure.kind() != ErrorKind.INTERRUPTED) {
        close();
      }
      throw failure;
    }
    close();
  }

  private void close() {
    Diagram finished = diagram;
    diagram = null;
    if (finished != null) {
      display.accept(finished.finish());
    }
  }
}
