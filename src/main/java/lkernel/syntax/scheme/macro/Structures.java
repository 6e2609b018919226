package lkernel.syntax.scheme.macro;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lkernel.syntax.scheme.datum.Datum;

/** The macros that define several names at once. */
final class Structures {
  private final Use use;
  private final Datum name;
  private final List<Datum> definitions = new ArrayList<>();

  private Structures(Use use, Datum name) {
    this.use = use;
    this.name = name;
  }

  static Datum struct(Use use) {
    List<Datum> items = use.items(use.form(), 3);
    boolean hasMake = use.macro().name().equals("define-struct");
    boolean isForBeginners = hasMake && use.dialect().equals("htdp");
    List<Datum> heading = items.subList(1, items.get(2).name() == null ? 2 : 3);
    List<Datum> rest = use.from(use.form(), 1 + heading.size());
    heading =
        hasMake && items.get(1) instanceof Datum.Group ? use.exactly(items.get(1), 2) : heading;
    Structures struct = new Structures(use, heading.get(0));
    if (rest.isEmpty()) {
      throw use.malformed(use.form());
    }
    Set<String> options = new TreeSet<>(isForBeginners ? Set.of("transparent", "make") : Set.of());
    List<Datum> constructors =
        new ArrayList<>(hasMake ? List.of(struct.derived("make-", "")) : List.of());
    readOptions(use, rest.subList(1, rest.size()), options, constructors);
    boolean allMutable = options.contains("mutable");
    List<Datum> fields = new ArrayList<>();
    List<Datum> procedures = new ArrayList<>();
    for (Datum field : use.items(rest.get(0), 0)) {
      boolean isMutable = field instanceof Datum.Group;
      if (isMutable && !Use.option(use.exactly(field, 2).get(1)).equals("#:mutable")) {
        throw field.error("This is not supported: the one option of a field is #:mutable.");
      }
      options.addAll(isMutable ? Set.of("mutable") : Set.of());
      fields.add(isMutable ? use.items(field, 2).get(0) : field);
      procedures.addAll(struct.ofField(fields, struct.name, isMutable || allMutable));
    }
    struct.define(
        struct.name,
        use.code(
            "(#%struct '$0 $1 '($2) '($3))",
            struct.name,
            heading.size() > 1 ? heading.get(1) : use.code("#f"),
            fields,
            options.stream().map(use::fresh).toList()));
    constructors.forEach(constructor -> struct.define(constructor, struct.name));
    struct.define(struct.derived("", "?"), use.code("(#%predicate $0)", struct.name));
    return use.code("(begin $0 $1)", struct.definitions, procedures);
  }

  private static void readOptions(
      Use use, List<Datum> given, Set<String> options, List<Datum> constructors) {
    for (Iterator<Datum> each = given.iterator(); each.hasNext(); ) {
      Datum option = each.next();
      String word = Use.option(option);
      if (word.matches("#:(transparent|prefab|mutable)")) {
        options.add(word.equals("#:mutable") ? "mutable" : "transparent");
      } else if (word.endsWith("constructor-name") && each.hasNext()) {
        constructors.add(each.next());
      } else {
        throw word.isEmpty()
            ? use.malformed(option)
            : option.error(
                "{} is not supported: a structure can be #:transparent and #:mutable.", word);
      }
    }
  }

  private Datum derived(String before, String after) {
    return name.named(before + use.name(name) + after);
  }

  private void define(Datum variable, Datum value) {
    definitions.add(use.code("(define $0 $1)", variable, value));
  }

  /** The definitions for the last of the fields. */
  private List<Datum> ofField(List<Datum> fields, Datum constructor, boolean isMutable) {
    int index = fields.size() - 1;
    String field = "-" + use.name(fields.get(index));
    if (fields.stream().map(Datum::name).distinct().count() < fields.size()) {
      throw fields.get(index).error("This field is declared twice.");
    }
    Datum accessor =
        use.code("(define $0 (#%accessor $1 $2))", derived("", field), constructor, index);
    return isMutable
        ? List.of(
            accessor,
            use.code(
                "(define $0 (#%mutator $1 $2))", derived("set-", field + "!"), constructor, index))
        : List.of(accessor);
  }

  /** A variant is a structure whose constructor checks its fields. */
  static Datum defineType(Use use) {
    Datum type = use.items(use.form(), 2).get(1);
    List<Datum> all =
        new ArrayList<>(
            List.of(
                use.code(
                    "(define ($0 v) (eq? (#%datatype-of v) '$1))",
                    new Structures(use, type).derived("", "?"), type)));
    for (Datum item : use.from(use.form(), 2)) {
      Structures variant = new Structures(use, use.items(item, 1).get(0));
      List<Datum> declared = use.from(item, 1);
      Datum maker =
          use.code(
              "(#%variant '$0 '$1 '($2) '(transparent))",
              type,
              variant.name,
              declared.stream().map(field -> use.exactly(field, 2).get(0)).toList());
      List<Datum> fields = new ArrayList<>();
      for (Datum field : declared) {
        fields.add(use.items(field, 2).get(0));
        all.addAll(variant.ofField(fields, maker, false));
      }
      all.add(use.code("(#%define-variant $0 $1)", type, item));
      all.add(use.code("(define $0 (#%predicate $1))", variant.derived("", "?"), maker));
    }
    return use.code("(begin $0)", all);
  }

  static Datum defineValues(Use use) {
    List<Datum> names = use.items(use.exactly(use.form(), 3).get(1), 0);
    Structures all = new Structures(use, use.fresh("values"));
    all.define(
        all.name, use.code("(#%values->list $0 $1)", use.form().items().get(2), names.size()));
    IntStream.range(0, names.size())
        .forEach(i -> all.define(names.get(i), use.code("(list-ref $0 $1)", all.name, i)));
    return use.code("(begin $0)", all.definitions);
  }
}
