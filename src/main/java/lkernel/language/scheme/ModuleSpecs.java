package lkernel.language.scheme;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import lkernel.core.primitive.Primitive;
import lkernel.primitives.Builtins;
import lkernel.syntax.scheme.datum.Datum;

/**
 * Works out what the parts of a {@code require} or a {@code provide} come to: a map from each name
 * to the global that it stands for.
 *
 * @param modules gives what a file or a library provides
 */
record ModuleSpecs(Function<Datum, Provided> modules) {
  /** {@code isWhole} is false for a library, of which the kernel may lack some names. */
  record Provided(Map<String, String> names, boolean isWhole) {}

  Map<String, String> imports(List<Datum> specs) {
    return combined(specs).names();
  }

  private Provided combined(List<Datum> specs) {
    Map<String, String> names = new LinkedHashMap<>();
    // A library's built-in name never takes the place of one that a file provides.
    specs.forEach(
        spec ->
            imported(spec)
                .names()
                .forEach(
                    (name, target) ->
                        names.merge(
                            name,
                            target,
                            (old, next) -> next.startsWith(Primitive.PREFIX) ? old : next)));
    return new Provided(names, false);
  }

  private Provided imported(Datum spec) {
    if (!(spec instanceof Datum.Group form)) {
      return modules.apply(spec);
    }
    return switch (requireNonNullElse(form.head(), "")) {
      case "file" -> imported(part(form, 1));
      case "quote", "submod" -> new Provided(Map.of(), false);
      case "combine-in" -> combined(form.from(1));
      case "lib", "planet" -> modules.apply(spec);
      case "prefix-in", "prefix" -> {
        Provided inner = imported(part(form, 2));
        yield new Provided(prefixed(part(form, 1), inner.names()), inner.isWhole());
      }
      case "only-in", "only" -> selected(form, false, true);
      case "except-in", "all-except" -> selected(form, true, false);
      case "rename-in" -> selected(form, true, true);
      default ->
          throw spec.error(
              "This is not supported: require takes a file's name in quotes, a library's name, only-in, except-in, rename-in or prefix-in.");
    };
  }

  /** The names that a form lists, under their new names, or the others, or both. */
  private Provided selected(Datum.Group form, boolean keepsOthers, boolean keepsListed) {
    Provided inner = imported(part(form, 1));
    Map<String, String> others = new LinkedHashMap<>(keepsOthers ? inner.names() : Map.of());
    Map<String, String> listed = new LinkedHashMap<>();
    for (Datum item : form.from(2)) {
      String old = name(item instanceof Datum.Group pair ? part(pair, 0) : item);
      String target = inner.names().get(old);
      others.remove(old);
      if (target == null && inner.isWhole()) {
        throw item.error("{} does not provide {}.", part(form, 1).span().text(), old);
      }
      if (target != null && keepsListed) {
        listed.put(item instanceof Datum.Group pair ? name(part(pair, 1)) : old, target);
      }
    }
    others.putAll(listed);
    return new Provided(others, inner.isWhole());
  }

  /** {@code visible} has all that the module defines or imports. */
  Map<String, String> exports(
      List<Datum> specs, Set<String> defined, Map<String, String> visible, Consumer<String> warn) {
    Map<String, String> names = new LinkedHashMap<>();
    BiConsumer<Datum, Datum> export =
        (inner, outer) -> {
          String name = name(inner);
          String target =
              visible.getOrDefault(
                  name, Builtins.ALL.levelOf(name) == null ? null : Primitive.PREFIX + name);
          if (target == null) {
            warn.accept(
                inner.span().source().name() + " provides " + name + ", but does not define it.");
          } else {
            names.put(name(outer), target);
          }
        };
    for (Datum spec : specs) {
      if (!(spec instanceof Datum.Group form)) {
        export.accept(spec, spec);
        continue;
      }
      switch (requireNonNullElse(form.head(), "")) {
        case "all-defined-out", "all-defined" ->
            defined.forEach(name -> names.put(name, visible.get(name)));
        case "all-from-out" -> {
          Set<String> from = new HashSet<>(imports(form.from(1)).values());
          visible.forEach(
              (name, target) ->
                  names.compute(name, (key, old) -> from.contains(target) ? target : old));
        }
        case "rename-out" ->
            form.from(1).forEach(pair -> export.accept(part(pair, 0), part(pair, 1)));
        case "contract-out" ->
            form.from(1).forEach(pair -> export.accept(part(pair, 0), part(pair, 0)));
        case "combine-out" -> names.putAll(exports(form.from(1), defined, visible, warn));
        case "prefix-out" ->
            names.putAll(
                prefixed(part(form, 1), exports(List.of(part(form, 2)), defined, visible, warn)));
        case "except-out" -> {
          Map<String, String> kept = exports(List.of(part(form, 1)), defined, visible, warn);
          kept.values().removeAll(exports(form.from(2), defined, visible, warn).values());
          names.putAll(kept);
        }
        default ->
            warn.accept(
                "This part of a provide is not supported, and provides nothing: "
                    + spec.span().text());
      }
    }
    return names;
  }

  private static Map<String, String> prefixed(Datum prefix, Map<String, String> names) {
    Map<String, String> longer = new LinkedHashMap<>();
    names.forEach((name, target) -> longer.put(name(prefix) + name, target));
    return longer;
  }

  private static Datum part(Datum form, int index) {
    if (form instanceof Datum.Group group && index < group.items().size()) {
      return group.items().get(index);
    }
    throw form.error("A part is missing here.")
        .hint(
            "Write (only-in \"file\" a), (rename-in \"file\" (old new)), (prefix-in p: \"file\") or (rename-out (old new)).");
  }

  private static String name(Datum datum) {
    String name = datum.name();
    if (name == null) {
      throw datum.error("A name is expected here.");
    }
    return name;
  }
}
