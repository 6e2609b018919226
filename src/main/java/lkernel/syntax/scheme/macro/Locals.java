package lkernel.syntax.scheme.macro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.terms.FreshNames;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/**
 * The variables and macros in scope, by their identifiers. A variable keeps its name in the term
 * unless that could capture.
 */
public final class Locals {
  /** A variable under its name in the term, or a macro. */
  public record Binding(Object key, String name, @Nullable Macro macro) {}

  private record Entry(Binding binding, int depth, @Nullable Entry hidden) {}

  private final Map<Object, Entry> entries = new HashMap<>();
  private final Deque<Binding> inOrder = new ArrayDeque<>();
  private final BoundNames variables = new BoundNames();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<String> renamed = new ArrayList<>();
  private int depth;
  private int macros;

  /** How many scopes are open. */
  public int depth() {
    return depth;
  }

  /** The names that have been made up so far. */
  public List<String> renamed() {
    return Collections.unmodifiableList(renamed);
  }

  public boolean hasVariable(@Nullable String name) {
    return variables.contains(name);
  }

  /** The innermost binding in the outermost so many scopes. */
  public @Nullable Binding find(Object key, int scopes) {
    Entry entry = entries.get(key);
    while (entry != null && entry.depth() > scopes) {
      entry = entry.hidden();
    }
    return entry == null ? null : entry.binding();
  }

  /**
   * A variable that is yet to be bound. A local macro may still refer to one that it would hide.
   */
  public Binding variable(Datum identifier, boolean looksLikeKeyword) {
    String name = requireNonNull(identifier.name());
    if (identifier instanceof Datum.Alias
        || looksLikeKeyword
        || (macros > 0 && hasVariable(name))) {
      String stem = FreshNames.stem(name);
      do {
        name = FreshNames.numbered(stem, lastNumbers.merge(stem, 1, Integer::sum));
      } while (identifier.span().source().text().contains(name));
      renamed.add(name);
    }
    return new Binding(identifier.key(), name, null);
  }

  public void bind(Binding binding) {
    entries.put(binding.key(), new Entry(binding, depth, entries.get(binding.key())));
    inOrder.push(binding);
    if (binding.macro() == null) {
      variables.bind(binding.name());
    } else {
      macros++;
    }
  }

  /** Reads something in a new scope. What is bound meanwhile ends with it. */
  public <T> T inScope(Supplier<T> read) {
    int outer = inOrder.size();
    depth++;
    try {
      return read.get();
    } finally {
      depth--;
      while (inOrder.size() > outer) {
        unbind(inOrder.pop());
      }
    }
  }

  private void unbind(Binding binding) {
    entries.computeIfPresent(binding.key(), (key, entry) -> entry.hidden());
    if (binding.macro() == null) {
      variables.unbind(binding.name());
    } else {
      macros--;
    }
  }
}
