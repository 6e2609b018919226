package lkernel.rules.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/** Free variables, substitution and renaming, by a sheet's {@code binds}. */
public final class Binding {
  private static final int MOST_REMEMBERED = 100_000;
  private final Grammar grammar;
  private final Matching matching;
  private final Budget budget;
  private IdentityHashMap<Value, Set<String>> knownFree = new IdentityHashMap<>(2);

  Binding(Grammar grammar, Matching matching, Budget budget) {
    this.grammar = grammar;
    this.matching = matching;
    this.budget = budget;
  }

  /** A term, taken apart by its form. */
  private static final class Opened {
    final BindingForm form;
    final Value[] parts;

    Opened(BindingForm form, Value[] parts) {
      this.form = form;
      this.parts = parts;
    }

    /** The one term of a part, or all those of a sequence. */
    List<Value> terms(int slot) {
      List<Value> terms = List.of(parts[slot]);
      for (int depth = form.parts().get(slot).depth(); depth > 0; depth--) {
        terms = terms.stream().flatMap(list -> Pair.items(list).stream()).toList();
      }
      return terms;
    }

    List<String> names(int binder) {
      return terms(binder).stream().map(name -> ((Value.Symbol) name).name()).toList();
    }

    List<String> boundIn(int slot) {
      List<String> names = new ArrayList<>();
      form.scopes().get(slot).forEach(binder -> names.addAll(names(binder)));
      return names;
    }
  }

  private @Nullable Opened open(Value term) {
    for (BindingForm form :
        Tag.MAP.starts(term) ? List.of(BindingForm.MAP) : grammar.bindingForms()) {
      List<Value[]> ways = matching.ways(form.shape(), term, new Value[form.parts().size()]);
      if (!ways.isEmpty()) {
        return new Opened(form, ways.get(0));
      }
    }
    return null;
  }

  /** The free variables, in alphabetical order. */
  public Set<String> free(Value term) {
    budget.poll();
    if (!(term instanceof Pair)) {
      return term instanceof Value.Symbol symbol && grammar.isAtomOf(Sheet.SYMBOL, term)
          ? Set.of(symbol.name())
          : Set.of();
    }
    Set<String> free = knownFree.get(term);
    if (free == null) {
      free = freeInParts(term);
      knownFree = knownFree.size() > MOST_REMEMBERED ? new IdentityHashMap<>() : knownFree;
      knownFree.put(term, free);
    }
    return free;
  }

  private Set<String> freeInParts(Value term) {
    Set<String> free = new TreeSet<>();
    Opened opened = open(term);
    if (opened == null) {
      Value rest = term;
      for (; rest instanceof Pair pair; rest = pair.cdr()) {
        free.addAll(free(pair.car()));
      }
      free.addAll(free(rest));
    } else {
      for (int slot = 0; slot < opened.parts.length; slot++) {
        free.addAll(freeIn(opened, slot));
      }
    }
    budget.spend(free.size());
    return free;
  }

  private Set<String> freeIn(Opened opened, int slot) {
    Set<String> free = new HashSet<>();
    if (opened.form.isTerm(slot)) {
      opened.terms(slot).forEach(term -> free.addAll(free(term)));
      opened.boundIn(slot).forEach(free::remove);
    }
    return free;
  }

  /** Puts terms for free variables, all at once. A binder is renamed only if it would capture. */
  public Value substituted(Value term, Map<String, Value> replacements) {
    return rewritten(term, replacements, null);
  }

  /** Gives every binder a name of its own. */
  public Value renamed(Value term) {
    Set<String> taken = new HashSet<>(free(term));
    return rewritten(term, Map.of(), (name, opened) -> fresh(name, opened, Map.of(), taken));
  }

  /** The same term for all that differ only in the names of bound variables. */
  public Value canonical(Value term) {
    if (grammar.bindingForms().isEmpty()) {
      return term;
    }
    int[] count = {0};
    return rewritten(term, Map.of(), (name, opened) -> new Value.Symbol(" " + count[0]++));
  }

  /** Chooses a binder's new name. */
  private interface Namer {
    Value name(String old, Opened form);
  }

  /** With a namer, every binder is renamed. */
  private Value rewritten(Value term, Map<String, Value> replacements, @Nullable Namer namer) {
    budget.poll();
    if (namer == null && Collections.disjoint(free(term), replacements.keySet())) {
      return term;
    }
    if (!(term instanceof Pair)) {
      return term instanceof Value.Symbol symbol
          ? replacements.getOrDefault(symbol.name(), term)
          : term;
    }
    Opened opened = open(term);
    if (opened != null) {
      return rewritten(opened, replacements, namer);
    }
    List<Value> items = new ArrayList<>();
    Value rest = term;
    for (; rest instanceof Pair pair; rest = pair.cdr()) {
      items.add(rewritten(pair.car(), replacements, namer));
    }
    return Pair.list(items, rewritten(rest, replacements, namer));
  }

  private Value rewritten(Opened opened, Map<String, Value> replacements, @Nullable Namer namer) {
    BindingForm form = opened.form;
    Value[] parts = opened.parts.clone();
    Map<Integer, Map<String, Value>> renamings = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (int binder : form.binders()) {
      Map<String, Value> renaming = new HashMap<>();
      for (String name : opened.names(binder)) {
        if (namer != null) {
          renaming.put(name, namer.name(name, opened));
        } else if (captures(opened, binder, name, replacements)) {
          renaming.put(name, fresh(name, opened, replacements, taken));
        }
      }
      renamings.put(binder, renaming);
      parts[binder] =
          mapped(
              parts[binder],
              form.parts().get(binder).depth(),
              name -> renaming.getOrDefault(((Value.Symbol) name).name(), name));
    }
    for (int slot = 0; slot < parts.length; slot++) {
      if (form.isTerm(slot)) {
        Map<String, Value> inner = new HashMap<>(replacements);
        for (int binder : form.scopes().get(slot)) {
          opened.names(binder).forEach(inner::remove);
          inner.putAll(requireNonNull(renamings.get(binder)));
        }
        parts[slot] =
            mapped(
                parts[slot], form.parts().get(slot).depth(), term -> rewritten(term, inner, namer));
      }
    }
    return requireNonNull(matching.build(form.shape(), parts));
  }

  private boolean captures(
      Opened opened, int binder, String name, Map<String, Value> replacements) {
    for (int slot = 0; slot < opened.parts.length; slot++) {
      for (String replaced :
          opened.form.scopes().get(slot).contains(binder)
              ? freeIn(opened, slot)
              : Set.<String>of()) {
        Value replacement = replacements.get(replaced);
        if (replacement != null && free(replacement).contains(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private Value fresh(
      String name, Opened opened, Map<String, Value> replacements, Set<String> taken) {
    Set<String> near = new HashSet<>();
    replacements.values().forEach(replacement -> near.addAll(free(replacement)));
    Stream.of(opened.parts).forEach(part -> near.addAll(free(part)));
    String stem = name.replaceFirst("__\\d+$", "") + "__";
    int number = 1;
    while (near.contains(stem + number)
        || grammar.words().contains(stem + number)
        || !taken.add(stem + number)) {
      budget.poll();
      number++;
    }
    return new Value.Symbol(stem + number);
  }

  private static Value mapped(Value part, int depth, UnaryOperator<Value> change) {
    return depth == 0
        ? change.apply(part)
        : Pair.list(
            Pair.items(part).stream().map(item -> mapped(item, depth - 1, change)).toList());
  }

  /** Two binders that stand in the same place, and those around them. */
  private record Twins(String left, String right, @Nullable Twins outer) {}

  /** Whether they differ at most in the names of bound variables. */
  boolean equivalent(Value a, Value b) {
    return equivalent(a, b, null);
  }

  private boolean equivalent(Value a, Value b, @Nullable Twins scope) {
    budget.poll();
    if (!(a instanceof Pair && b instanceof Pair)) {
      return areTwins(a, b, scope);
    }
    if (a.equals(b)
        && free(a).stream()
            .allMatch(name -> areTwins(new Value.Symbol(name), new Value.Symbol(name), scope))) {
      return true;
    }
    Opened left = open(a);
    Opened right = open(b);
    if (left != null || right != null) {
      return left != null
          && right != null
          && left.form.equals(right.form)
          && equivalent(left, right, scope);
    }
    Value x = a;
    Value y = b;
    for (; x instanceof Pair p && y instanceof Pair q; x = p.cdr(), y = q.cdr()) {
      if (!equivalent(p.car(), q.car(), scope)) {
        return false;
      }
    }
    return areTwins(x, y, scope);
  }

  private boolean equivalent(Opened a, Opened b, @Nullable Twins scope) {
    for (int slot = 0; slot < a.parts.length; slot++) {
      int depth = a.form.parts().get(slot).depth();
      if (!matching.identical(
              mapped(a.parts[slot], depth, term -> Tag.HOLE),
              mapped(b.parts[slot], depth, term -> Tag.HOLE))
          || (a.form.labels().contains(slot)
              && !matching.identical(a.parts[slot], b.parts[slot]))) {
        return false;
      }
    }
    for (int slot = 0; slot < a.parts.length; slot++) {
      Twins inner = scope;
      Iterator<String> others = b.boundIn(slot).iterator();
      for (String name : a.boundIn(slot)) {
        inner = new Twins(name, others.next(), inner);
      }
      Iterator<Value> terms = b.terms(slot).iterator();
      for (Value term : a.form.isTerm(slot) ? a.terms(slot) : List.<Value>of()) {
        if (!equivalent(term, terms.next(), inner)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean areTwins(Value a, Value b, @Nullable Twins scope) {
    if (a instanceof Value.Symbol x && b instanceof Value.Symbol y) {
      for (Twins twins = scope; twins != null; twins = twins.outer()) {
        if (twins.left().equals(x.name()) || twins.right().equals(y.name())) {
          return twins.left().equals(x.name()) && twins.right().equals(y.name());
        }
      }
    }
    return a.equals(b);
  }
}
