package lkernel.magics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.chain.Env;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;

/** The magics that show the chain, and move between chains. */
final class EnvironmentMagics {
  private static final int LONGEST_VALUE = 2_000;

  private EnvironmentMagics() {}

  static List<Magic> all() {

    return List.of(
        Magic.of("%env", "Lists the chain of definitions, newest first.", EnvironmentMagics::env),
        Magic.of(
            "%undo",
            "Goes back to the chain before the last cell that changed it.",
            EnvironmentMagics::undo),
        Magic.of(
            "%checkpoint NAME",
            "Gives the chain a name.", call -> call.cell().timeline().checkpoint(name(call))),
        Magic.of("%restore NAME", "Returns to a named chain.", EnvironmentMagics::restore)
            .completing((cell, words) -> cell.timeline().checkpoints()),
        Magic.of(
            "%reset",
            "Empties the chain and restores the default settings.", EnvironmentMagics::reset));
  }

  private static void env(Invocation call) {
    call.words(0);
    call.cell().show(() -> View.ofText(listing(call.host())));
  }

  private static String listing(Host host) {
    Page page = new Page();
    Set<String> seen = new HashSet<>();
    Env chain = host.language().definitions(host);
    for (; chain instanceof Env.Binding binding && !page.isFull(); chain = binding.older()) {
      String value =
          binding.imported() != null
              ? binding.imported()
              : host.printer().print(host.printable(binding.value()), LONGEST_VALUE).text();
      page.add(
          binding.name() + " = " + value + (seen.add(binding.name()) ? "\n" : "  ; shadowed\n"));
    }
    page.finish(page.isFull() ? Page.FULL : "empty-env");
    return page.toString();
  }

  private static void undo(Invocation call) {
    call.words(0);
    if (!call.cell().timeline().undo()) {
      call.host().console().warn("There is nothing to undo.");
    }
  }

  private static void restore(Invocation call) {
    String name = name(call);
    if (!call.cell().timeline().restore(name)) {
      Set<String> checkpoints = call.cell().timeline().checkpoints();
      throw call.error("There is no checkpoint named {}.", name)
          .hint(
              checkpoints.isEmpty()
                  ? "%checkpoint NAME makes one."
                  : "Choose " + Words.series(List.copyOf(checkpoints), "or") + ".");
    }
  }

  private static void reset(Invocation call) {
    call.words(0);
    call.cell().perform(() -> call.host().store().seed(0));
    call.cell().timeline().clear();
    call.change(settings -> Languages.defaults());
  }

  private static String name(Invocation call) {
    List<String> words = call.words(1);
    if (words.isEmpty()) {
      throw call.error("{} needs a name.", call.spelling());
    }
    return words.get(0);
  }
}
