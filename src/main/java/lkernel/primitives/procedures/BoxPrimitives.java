package lkernel.primitives.procedures;

import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Box;
import lkernel.core.value.Value;

/** Boxes. */
final class BoxPrimitives {
  private BoxPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        Level.L4,
        "(box v)",
        "A new box that holds v.",
        args -> args.world().made(new Box(args.get(0), args.world().store())));
    table.add(Level.L4, "(unbox box)", "What the box holds now.", args -> box(args).content());
    table.add(
        Level.L4,
        "(set-box! box v)",
        "Puts v in the box, and gives void.",
        args -> args.world().assign(box(args), args.get(1)));
    table.add(
        Level.L4,
        "(box? v)",
        "Whether v is a box.",
        args -> Value.Bool.of(args.get(0) instanceof Box));
    table.declare(Primitive.Trait.READS_STORE, "unbox");
    table.declare(Primitive.Trait.WRITES_STORE, "box", "set-box!");
    table.declare(Primitive.Trait.OBSERVABLE, "set-box!");
  }

  private static Box box(Arguments args) {
    if (args.get(0) instanceof Box box) {
      return box;
    }
    throw args.wrong(0, "a box");
  }
}
