package lkernel.view.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Limit;
import lkernel.core.type.Type;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.types.TypeChecker;
import lkernel.types.Typing;
import lkernel.view.listing.ProofTree;
import lkernel.view.listing.ProofView;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** A typing derivation as a proof of {@code Tenv ⊢ e : T}. */
public final class TypingView {
  private static final ProofTree.Sign HAS_TYPE = new ProofTree.Sign(":", ":", ":");
  private static final int LONGEST = 600;
  private static final int LONGEST_UNNAMED = 14;
  private static final int MOST_CHARACTERS = 120_000;

  private final TypeChecker.Derived derived;
  private final Printer printer;
  private final long mostShown;
  private final Map<Type, Printout> printed = new HashMap<>();

  /** The names of the environments; null if they are written out. */
  private final @Nullable Map<List<String>, String> legend;

  private final List<String> definitions = new ArrayList<>();

  private TypingView(
      TypeChecker.Derived derived, Printer printer, long mostShown, boolean namesEnvironments) {
    this.legend = namesEnvironments ? new HashMap<>() : null;
    this.derived = derived;
    this.printer = printer;
    this.mostShown = mostShown;
  }

  public static View of(TypeChecker.Derived derived, Printer printer, long mostShown) {
    View rich = new TypingView(derived, printer, mostShown, true).view();
    return new View(
        new TypingView(derived, printer, mostShown, false).view().text(),
        rich.html(),
        rich.latex());
  }

  /** The whole tree, with every environment written out. */
  public static ProofTree tree(TypeChecker.Derived derived, Printer printer) {
    return new ProofView<>(
            new TypingView(derived, printer, Limit.NONE, false)::conclusion, Limit.NONE, Limit.NONE)
        .tree(derived.root());
  }

  private View view() {
    ProofView<Typing> proof = new ProofView<>(this::conclusion, mostShown, MOST_CHARACTERS);
    ProofTree tree = proof.tree(derived.root());
    return tree.view(
        (String.join("\n", definitions) + "\n" + proof.ending()).strip(), ProofTree.Overflow.NAMED);
  }

  /** In a picture a long environment gets a name, as in a textbook. */
  private Printout environment(List<Printout> assumptions) {
    Printout whole = Printout.joined("{", assumptions, ",", "}");
    if (legend == null || whole.length() <= LONGEST_UNNAMED) {
      return whole;
    }
    List<String> all = assumptions.stream().map(Printout::text).toList();
    if (!legend.containsKey(all)) {
      int known = all.size() - 1;
      while (known > 0 && !legend.containsKey(all.subList(0, known))) {
        known--;
      }
      legend.put(all, "Γ" + (legend.size() + 1));
      definitions.add(
          legend.get(all)
              + " = "
              + (known == 0 ? "" : legend.get(all.subList(0, known)) + " ∘ ")
              + "{"
              + String.join(", ", all.subList(known, all.size()))
              + "}");
    }
    return Printout.of(requireNonNull(legend.get(all)));
  }

  private ProofTree conclusion(Typing typing) {

    List<Printout> assumptions = new ArrayList<>();
    typing
        .assumptions()
        .forEach((name, type) -> assumptions.add(type(type).between(name + " : ", "")));
    Printout left =
        Printout.joined(
            "", List.of(environment(assumptions), printer.print(typing.exp(), LONGEST)), " ⊢", "");
    Printout right = typing.progress() == Typing.Progress.PROVED ? type(typing.type()) : null;
    boolean failed = typing.progress() == Typing.Progress.FAILED;
    return new ProofTree(
        left,
        HAS_TYPE,
        right,
        new Caption(typing.ruleName() + (failed ? " fails" : "")),
        failed,
        List.of());
  }

  private Printout type(Type type) {
    return printed.computeIfAbsent(
        type, key -> printer.print(derived.shown().apply(type), LONGEST));
  }
}
