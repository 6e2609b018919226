package lkernel.primitives.scheme;

import lkernel.primitives.procedures.PrimitiveTable;

/** All the primitives of this package. */
public final class SchemePrimitives {
  private SchemePrimitives() {}

  public static void addTo(PrimitiveTable table) {
    PairPrimitives.addTo(table);
    VectorPrimitives.addTo(table);
    HashPrimitives.addTo(table);
    CharPrimitives.addTo(table);
    StringPrimitives.addTo(table);
    Structs.addTo(table);
    Sequences.addTo(table);
    Continuations.addTo(table);
    Exceptions.addTo(table);
    SystemPrimitives.addTo(table);
  }
}
