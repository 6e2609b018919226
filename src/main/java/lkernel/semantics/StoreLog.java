package lkernel.semantics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Cell;
import lkernel.core.value.Compound;
import lkernel.core.value.Held;
import lkernel.core.value.Names;
import lkernel.core.value.Variable;
import lkernel.platform.Platform;
import lkernel.terms.FreshNames;
import lkernel.terms.Leaves;
import lkernel.terms.Locations;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.AlphaMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each location that a view shows a name of its own, and gathers the notes on the step under
 * way.
 */
public final class StoreLog {
  /** For a plain run, which shows no step and so must keep nothing. */
  public static final StoreLog NONE = new StoreLog(false);

  private static final int MOST_LIVE = 12;

  private final boolean isKept;
  private final IdentityHashMap<Location<?>, String> names = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();
  private @Nullable AlphaMap<List<Substitution.Applied>> letrecs;

  public StoreLog() {
    this(true);
  }

  private StoreLog(boolean isKept) {
    this.isKept = isKept;
  }

  public boolean isKept() {
    return isKept;
  }

  /** The cells of one value have one name. */
  public String nameOf(Location<?> location) {
    Compound.Mutable whole = Cell.wholeOf(location);
    return name(whole == null ? location : whole.cells().get(0), List.of(), Budget.unlimited());
  }

  /** Says what a location holds, or all of the value that it is a cell of. */
  Note contentOf(Location<?> location, Context context) {
    return Note.of("{} = {}", nameOf(location), content(location, context));
  }

  private static Exp content(Location<?> location, Context context) {
    Compound.Mutable whole = Cell.wholeOf(location);
    return context.shown(
        Exp.standingFor(
            whole == null ? (Held) requireNonNull(location.value()) : whole.contents()));
  }

  private String name(Location<?> location, List<Exp> involved, Budget budget) {
    String name = names.get(location);
    if (name == null) {
      name = FreshNames.avoiding(location.name(), involved, taken::contains, budget);
      names.put(location, name);
      taken.add(name);
    }
    return name;
  }

  /** The term for a location, under a name that none of the involved terms has. */
  Exp.Loc place(Variable variable, List<Exp> involved, Budget budget) {
    return isKept ? new Exp.Loc(variable, name(variable, involved, budget)) : new Exp.Loc(variable);
  }

  /** The term with this log's names for the locations that come from elsewhere. */
  Exp renamed(Exp term, Budget budget) {
    UnaryOperator<Exp> rename =
        leaf -> leaf.variable() == null ? leaf : place(leaf.variable(), List.of(), budget);
    return isKept ? Leaves.rewrite(term, Names::hasLocations, rename, budget) : term;
  }

  /**
   * From now on, letrecs that are alike get the same locations, so that paths through one can meet
   * again.
   */
  public void shareLetrecs(Budget budget) {
    letrecs = new AlphaMap<>(budget);
  }

  Substitution.Applied entered(Exp.Letrec letrec, Supplier<Substitution.Applied> enter) {
    List<Substitution.Applied> first = new ArrayList<>();
    List<Substitution.Applied> known = letrecs == null ? null : letrecs.meet(letrec, first);
    if (known != null && !known.isEmpty()) {
      return known.get(0);
    }
    first.add(enter.get());
    return first.get(0);
  }

  /** The one location that a student can mean by n, n1 or n_1; otherwise the name itself. */
  public String meantBy(String written) {
    String stem = written.replaceFirst("_*[0-9₀-₉]+$", "");
    String numbered =
        stem
            + "__"
            + Platform.CURRENT
                .normalised(written.substring(stem.length()), "NFKC")
                .replace("_", "");
    List<String> alike =
        taken.stream()
            .filter(
                name -> FreshNames.stem(name).equals(stem) || FreshNames.stem(name).equals(written))
            .toList();
    String sole = alike.size() == 1 ? alike.get(0) : written;
    return taken.contains(numbered) ? numbered : sole;
  }

  public void note(Supplier<Note> note) {
    if (isKept) {
      notes.add(note.get());
    }
  }

  /** The notes since this was last asked. */
  public List<Note> takeNotes() {
    List<Note> gathered = List.copyOf(notes);
    notes.clear();
    return gathered;
  }

  /** The first few locations that a term can reach, each with what it holds now. */
  public List<Note> live(Exp term, Context context) {
    List<Note> live = new ArrayList<>();
    Set<Object> met = new HashSet<>();
    Deque<Exp> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty() && live.size() < MOST_LIVE) {
      for (Location<?> location : Locations.in(pending.remove(), context.budget())) {
        if (live.size() < MOST_LIVE
            && met.add(requireNonNullElse(Cell.wholeOf(location), location))
            && location.value() instanceof Held) {
          pending.add(content(location, context));
          live.add(Note.of("{} = {}", nameOf(location), pending.getLast()));
        }
      }
    }
    return live;
  }
}
