package lkernel.primitives.scheme;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lkernel.core.data.Vector;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.PrimitiveTable;

/** Vectors. */
final class VectorPrimitives {
  static final int MOST_ITEMS = 5_000_000;

  private VectorPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add("(vector v …)", "A new vector of the values.", args -> make(args, args.values()));
    table.add(
        "(make-vector n [v])",
        "A new vector of n items that are all v, or 0.",
        args ->
            make(
                args,
                Collections.nCopies(
                    size(args, 0), args.count() > 1 ? args.get(1) : Num.Int.of(0))));
    table.add(
        "(list->vector list)", "A new vector of the items.", args -> make(args, args.items(0)));
    table.add(
        "(vector-append vector …)",
        "A new vector of the items of them all.",
        args ->
            make(
                args,
                IntStream.range(0, args.count())
                    .mapToObj(i -> vector(args, i))
                    .flatMap(vector -> vector.parts().stream())
                    .toList()));
    table.add(
        "(vector-copy vector [start] [end])",
        "A new vector of the items from start up to but not including end.",
        args -> {
          List<Value> items = vector(args, 0).parts();
          int end = args.count() > 2 ? args.position(2, items.size() + 1L) : items.size();
          return make(args, items.subList(args.count() > 1 ? args.position(1, end + 1L) : 0, end));
        });
    table.addTest("vector?", "a vector", value -> value instanceof Vector);
    table.add(
        "(vector-length vector)",
        "The number of items.",
        args -> Num.Int.of(vector(args, 0).size()));
    table.add(
        "(vector-ref vector n)",
        "The item at position n, counted from 0.",
        args -> vector(args, 0).get(args.position(1, vector(args, 0).size())));
    table.add(
        "(vector->list vector)",
        "The list of the items.",
        args -> Pair.list(vector(args, 0).parts()));
    table.add(
        "(vector-set! vector n v)",
        "Puts v at position n, and gives void.",
        args ->
            args.world()
                .assign(mutable(args).cell(args.position(1, mutable(args).size())), args.get(2)));
    table.add(
        "(vector-fill! vector v)",
        "Puts v at every position, and gives void.",
        args -> {
          mutable(args).cells().forEach(cell -> args.store().assign(cell, args.get(1)));
          return args.world().assign(mutable(args).cell(0), args.get(1));
        });
    table.declare(
        Primitive.Trait.WRITES_STORE,
        "vector make-vector list->vector vector-append vector-copy vector-set! vector-fill!"
            .split(" ", -1));
    table.declare(
        Primitive.Trait.READS_STORE, "vector-ref", "vector->list", "vector-append", "vector-copy");
    table.declare(Primitive.Trait.OBSERVABLE, "vector-set!", "vector-fill!");
  }

  /** How many items are to be made at once. */
  static int size(Arguments args, int index) {
    if (args.position(index) > MOST_ITEMS) {
      throw Failure.limit(
              "{} can make at most {} items.", args.primitive(), Words.number(MOST_ITEMS))
          .hint("This limit is fixed.");
    }
    args.budget().spend(args.position(index));
    return (int) args.position(index);
  }

  private static Value make(Arguments args, List<Value> items) {
    args.budget().spend(items.size());
    return args.world().made(new Vector.InStore(items, args.store()));
  }

  private static Vector vector(Arguments args, int index) {
    return args.get(index, Vector.class, "a vector");
  }

  private static Vector.InStore mutable(Arguments args) {
    return args.get(
        0,
        Vector.InStore.class,
        args.get(0) instanceof Vector ? "a vector that is no literal" : "a vector");
  }
}
