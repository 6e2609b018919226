package lkernel.semantics.smallstep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.value.Thunk;
import lkernel.terms.analysis.Spot;

/**
 * A term, split into a redex and the forms around it.
 *
 * @param trail the forms from the root down, marks of sharing included
 */
record Focus(List<Focus.Level> trail, Exp redex) implements Control.Continuation {
  /** A form, and which of its children leads on. */
  record Level(Exp form, int child) {
    /** Whether it only ties the copies of an operand together, and so does not show in print. */
    boolean isSharing() {
      return form.thunk() != null;
    }

    Position.Part part() {
      return form.position(child).part();
    }
  }

  @Override
  public List<Primitive> marks() {
    return operators(Primitive.Trait.MARKS);
  }

  @Override
  public Exp shown() {
    return plug(0, Exp.hole());
  }

  /** The primitives with a trait whose operands are being reduced, innermost first. */
  List<Primitive> operators(Primitive.Trait trait) {
    List<Primitive> found = new ArrayList<>();
    for (Level level : trail) {
      Exp operator = level.child() > 0 ? level.form().operator() : null;
      if (operator != null
          && Exp.unshared(operator).asValue() instanceof Primitive primitive
          && primitive.has(trait)) {
        found.add(0, primitive);
      }
    }
    return found;
  }

  /** The position in the trail of the innermost shared operand that holds the redex; -1 if none. */
  int sharedLevel(Order order) {
    int level = -1;
    // An operand that depends on itself holds a copy of itself. Only the outermost one is reduced.
    Set<Thunk> met = new HashSet<>();
    for (int i = 0; order == Order.NEED && i < trail.size(); i++) {
      Exp copy = trail.get(i).form();
      if (copy.thunk() != null && Exp.unshared(copy).asValue() == null && met.add(copy.thunk())) {
        level = i;
      }
    }
    return level;
  }

  Spot spot(Order order) {
    int level = sharedLevel(order);
    int[] path = new int[trail.size()];
    int length = 0;
    int sharedDepth = 0;
    int siblings = 0;
    for (int i = 0; i < trail.size(); i++) {
      sharedDepth = i == level ? length : sharedDepth;
      if (!trail.get(i).isSharing()) {
        path[length++] = trail.get(i).child();
        siblings += trail.get(i).form().children().size() - 1;
      }
    }
    List<Exp> around = new ArrayList<>(List.of(redex));
    for (int i = trail.size() - 1; around.size() < Math.min(length, Spot.MOST_AROUND); i--) {
      if (!trail.get(i).isSharing()) {
        around.add(trail.get(i).form());
      }
    }
    return new Spot(
        Arrays.copyOf(path, length),
        level < 0 ? null : trail.get(level).form().thunk(),
        sharedDepth,
        around,
        siblings);
  }

  List<Position.Part> route() {
    return trail.stream().filter(level -> !level.isSharing()).map(Level::part).toList();
  }

  /**
   * Rebuilds the forms from the given level down, with another term in place of the redex. The
   * marks of sharing on the way are dropped, since those parts now differ from their copies.
   */
  Exp plug(int from, Exp filling) {
    Exp term = filling;
    for (int i = trail.size() - 1; i >= from; i--) {
      Level level = trail.get(i);
      term = level.isSharing() ? term : level.form().withChild(level.child(), term);
    }
    return term;
  }

  /** This focus, after the form at the given level has had its bound variables renamed. */
  Focus through(int from, Exp form) {
    List<Level> renamed = new ArrayList<>(trail);
    Exp part = form;
    for (int i = from; i < trail.size(); i++) {
      renamed.set(i, new Level(part, trail.get(i).child()));
      part = part.children().get(trail.get(i).child());
    }
    Exp whole = form;
    for (int i = from - 1; i >= 0; i--) {
      whole = trail.get(i).form().withChild(trail.get(i).child(), whole);
      renamed.set(i, new Level(whole, trail.get(i).child()));
    }
    return new Focus(renamed, part);
  }

  /** For a curried call: the application that has all its operands. */
  Focus withAllOperands() {
    int size = trail.size();
    while (size > 0 && trail.get(size - 1).part() == Position.Part.OPERATOR) {
      size--;
    }
    return size == trail.size() ? this : new Focus(trail.subList(0, size), trail.get(size).form());
  }
}
