package lkernel.semantics.smallstep;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.primitives.Globals;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/** The way from the root of a term down to the part that a search for a redex has reached. */
final class Descent {
  private final Globals globals;
  private final List<Focus.Level> trail = new ArrayList<>();
  private final BoundNames bound = new BoundNames();

  Descent(Globals globals) {
    this.globals = globals;
  }

  /** Goes into a child, and gives it. */
  Exp enter(Exp form, int child) {
    trail.add(new Focus.Level(form, child));
    for (int i = 0; i < form.bindersOver(child); i++) {
      bound.bind(form.binders().get(i));
    }
    return form.children().get(child);
  }

  void leave() {
    Focus.Level level = trail.remove(trail.size() - 1);
    for (int i = 0; i < level.form().bindersOver(level.child()); i++) {
      bound.unbind(level.form().binders().get(i));
    }
  }

  Focus focus(Exp redex) {
    return new Focus(List.copyOf(trail), redex);
  }

  boolean isBound(@Nullable String name) {
    return bound.contains(name);
  }

  /** The value of a location, or of a global name that no binder on the way hides. */
  @Nullable Value lookUp(@Nullable Exp exp) {
    if (exp != null && exp.variable() != null) {
      return exp.variable().value() instanceof Value value ? value : null;
    }
    return isBound(Exp.nameOf(exp)) ? null : globals.find(exp);
  }
}
