package lkernel.rules.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.sheet.Maps;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Makes the term that a shape stands for. There is none where a key is missing, or sequences differ
 * in length.
 */
record Building(Splitting splitting, Binding binding, Budget budget) {
  @Nullable Value build(Shape shape, Value[] slots) {
    if (shape instanceof Shape.Meta meta) {
      return slots[meta.slot()];
    }
    if (shape instanceof Shape.Literal literal) {
      return literal.value();
    }
    if (shape instanceof Shape.Cons cons) {
      Value first = build(cons.first(), slots);
      Value rest = build(cons.rest(), slots);
      return first == null || rest == null ? null : new Pair(first, rest);
    }
    if (shape instanceof Shape.Plug plug) {
      Value inner = build(plug.inner(), slots);
      return inner == null
          ? null
          : splitting.plugged(plug.context(), slots[plug.context().slot()], inner);
    }
    return shape instanceof Shape.Repeat repeat
        ? repeated(repeat, slots)
        : computed((Shape.Computed) shape, slots);
  }

  private @Nullable Value repeated(Shape.Repeat repeat, Value[] slots) {
    // A pattern that is built again, as a binding form is, goes through all that it found.
    List<Integer> all =
        Stream.concat(repeat.series().known().stream(), repeat.series().found().stream()).toList();
    List<Value[]> rounds = all.isEmpty() ? List.of() : new Series(all, List.of()).rounds(slots);
    Value list = build(repeat.rest(), slots);
    if (rounds == null) {
      return null;
    }
    for (int i = rounds.size() - 1; i >= 0 && list != null; i--) {
      budget.poll();
      Value item = build(repeat.item(), rounds.get(i));
      list = item == null ? null : new Pair(item, list);
    }
    return list;
  }

  private @Nullable Value computed(Shape.Computed computed, Value[] slots) {
    Value target = build(computed.target(), slots);
    Value argument = build(computed.argument(), slots);
    if (target == null || argument == null) {
      return null;
    }
    return switch (computed.operation()) {
      case LOOKUP -> Tag.MAP.starts(target) ? Maps.get(target, argument, budget) : null;
      case EXTEND ->
          Tag.MAP.starts(target) ? Maps.with(target, Pair.items(argument), budget) : null;
      case SUBSTITUTE -> substituted(target, Pair.items(argument));
    };
  }

  private @Nullable Value substituted(Value target, List<Value> entries) {
    Map<String, Value> replacements = new HashMap<>();
    for (Value entry : entries) {
      if (!(Maps.key(entry) instanceof Value.Symbol name)) {
        return null;
      }
      replacements.put(name.name(), Maps.value(entry));
    }
    return binding.substituted(target, replacements);
  }
}
