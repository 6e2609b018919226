package lkernel.view.environment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.data.Label;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Template;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.view.picture.Picture;
import org.jspecify.annotations.Nullable;

/** Writes a block for a picture's legend, where a block inside it is just its number. */
final class BlockListing {
  /** Stands for the rest of a body whose first expression has become a number. */
  private static final String LEFT_OUT = "\u0000";

  /**
   * The blocks by their first expressions. One that is a single name or constant is shorter than
   * its number.
   */
  private final IdentityHashMap<Exp, String> numbers = new IdentityHashMap<>();

  private final Budget budget;

  BlockListing(IdentityHashMap<Exp.Lambda, String> blocks, Budget budget) {
    this.budget = budget;
    blocks.forEach(
        (block, number) -> {
          if (block.children().size() > 1 || !block.children().get(0).children().isEmpty()) {
            numbers.put(block.children().get(0), number);
          }
        });
  }

  List<String> of(Exp.Lambda block, Printer printer, int length, int columns) {
    Exp.Lambda brief =
        block.with(
            block.binders(),
            block.children().stream().map(child -> numbered(child, null)).toList());
    Printout code =
        printer.print(
            new Closure.Captioned(brief, block.label() == null ? "" : block.label() + " ", ""),
            length);
    return String.join("\n", Picture.lines(code, columns))
        .replaceAll("\\s*" + LEFT_OUT, "")
        .lines()
        .toList();
  }

  /**
   * Inside the expansion of an abbreviation, {@code written} has the parts that are printed. The
   * rest must keep its shape.
   */
  private Exp numbered(Exp exp, @Nullable Set<Exp> written) {
    budget.poll();
    Set<Exp> inside = written == null || written.contains(exp) ? writtenParts(exp) : written;
    List<Exp> children = new ArrayList<>(exp.children());
    for (int i = 0; i < children.size(); i++) {
      List<Exp> rest = children.subList(i, children.size());
      String number = numbers.get(rest.get(0));
      if (number != null && (inside == null || inside.containsAll(rest))) {
        rest.replaceAll(child -> new Exp.Lit(new Label(LEFT_OUT)));
        rest.set(0, new Exp.Lit(new Label(number)));
        break;
      }
      children.set(i, numbered(children.get(i), inside));
    }
    return children.isEmpty() ? exp : exp.with(exp.binders(), children);
  }

  /** Null unless it is an abbreviation. */
  private static @Nullable Set<Exp> writtenParts(Exp exp) {
    if (!(exp instanceof Exp.Sugar sugar)) {
      return null;
    }
    Set<Exp> parts = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Template> pending = new ArrayDeque<>(List.of(sugar.written()));
        !pending.isEmpty(); ) {
      Template next = pending.pop();
      if (next instanceof Template.Group group) {
        pending.addAll(group.items());
      } else if (next instanceof Template.Part part) {
        parts.add(sugar.at(part.path()));
      }
    }
    return parts;
  }
}
