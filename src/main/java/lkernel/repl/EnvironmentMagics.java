package lkernel.repl;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.chain.Env;
import lkernel.core.text.Words;
import lkernel.terms.Sharing;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;

/** The magics that show the chain, and move between chains. */
final class EnvironmentMagics {
  private static final int LONGEST_VALUE = 2_000;

  private EnvironmentMagics() {}

  static List<Magic> all() {
    Magic.Group group = Magic.Group.ENVIRONMENT;
    return List.of(
        new Magic(
            "env",
            group,
            "",
            "Lists the chain of definitions, newest first.",
            EnvironmentMagics::env),
        new Magic(
            "undo",
            group,
            "",
            "Goes back to the chain before the last cell that changed it.",
            EnvironmentMagics::undo),
        new Magic(
            "checkpoint",
            group,
            "NAME",
            "Gives the chain a name.",
            call -> call.cell().workspace().checkpoint(name(call))),
        new Magic("restore", group, "NAME", "Returns to a named chain.", EnvironmentMagics::restore)
            .completing((cell, words) -> cell.workspace().checkpoints().keySet()),
        new Magic(
            "reset",
            group,
            "",
            "Empties the chain and restores the default settings.",
            EnvironmentMagics::reset));
  }

  private static void env(Invocation call) {
    call.words(0);
    Cell cell = call.cell();
    cell.show(() -> View.ofText(listing(cell)));
  }

  private static String listing(Cell cell) {
    Page page = new Page();
    Set<String> seen = new HashSet<>();
    Env chain = cell.workspace().chain(cell.settings().language());
    for (; chain instanceof Env.Binding binding && !page.isFull(); chain = binding.older()) {
      String value =
          cell.printer()
              .print(Sharing.settle(binding.value(), cell.budget()), LONGEST_VALUE)
              .text();
      page.add(
          binding.name() + " = " + value + (seen.add(binding.name()) ? "\n" : "  ; shadowed\n"));
    }
    page.finish(page.isFull() ? Page.FULL : "empty-env");
    return page.toString();
  }

  private static void undo(Invocation call) {
    call.words(0);
    if (!call.cell().workspace().undo()) {
      call.cell().output().warn("There is nothing to undo.");
    }
  }

  private static void restore(Invocation call) {
    String name = name(call);
    Map<String, Workspace.Chains> checkpoints = call.cell().workspace().checkpoints();
    Workspace.Chains chain = checkpoints.get(name);
    if (chain == null) {
      throw call.error("There is no checkpoint named {}.", name)
          .hint(
              checkpoints.isEmpty()
                  ? "%checkpoint NAME makes one."
                  : "Choose " + Words.series(List.copyOf(checkpoints.keySet()), "or") + ".")
          .abort();
    }
    call.cell().workspace().moveTo(chain);
  }

  private static void reset(Invocation call) {
    call.words(0);
    call.cell().workspace().clear();
    call.cell().change(settings -> Settings.DEFAULT);
  }

  private static String name(Invocation call) {
    List<String> words = call.words(1);
    if (words.isEmpty()) {
      throw call.error("{} needs a name.", call.spelling()).abort();
    }
    return words.get(0);
  }
}
