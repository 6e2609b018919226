package lkernel.core.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.primitives.Builtins;
import lkernel.semantics.ValueCopy;
import lkernel.syntax.scheme.print.SchemePrinter;
import lkernel.terms.Locations;
import org.junit.jupiter.api.Test;

/** A kind of value that the kernel has never heard of works with no change to any other class. */
class ValueProtocolTest {
  private record Vector(List<Location<Value>> cells) implements Compound.Mutable {
    @Override
    public Names names() {
      return Names.of("vector").withLocations();
    }

    @Override
    public String typeName() {
      return "Vector";
    }

    @Override
    public Mutable blankCopy(Store store) {
      return new Vector(
          cells.stream().<Location<Value>>map(cell -> new Box(Constant.VOID, store)).toList());
    }

    @Override
    public void print(ValueWriter out) {
      out.text("#(");
      out.part(parts().get(0));
      out.text(" ");
      out.part(parts().get(1));
      out.text(")");
    }
  }

  private final Store store = new Store();
  private final Budget budget = Budget.unlimited();

  private Vector vector(long first, long second) {
    return new Vector(
        List.of(new Box(Num.Int.of(first), store), new Box(Num.Int.of(second), store)));
  }

  private String text(Value value) {
    return new SchemePrinter(budget).text(value);
  }

  private boolean holds(String primitive, Value a, Value b) {
    return Builtins.ALL.primitive(primitive).apply(List.of(a, b), budget, null).isTrue();
  }

  @Test
  void itPrintsInsideOtherValuesAndOnACycle() {
    Vector vector = vector(1, 2);
    assertThat(text(new Pair(vector, Value.Constant.EMPTY))).isEqualTo("'(#(1 2))");
    store.write(vector.cells().get(1), vector);
    assertThat(text(vector)).isEqualTo("#0='#(1 #0#)");
  }

  @Test
  void itIsComparedPartByPart() {
    assertThat(holds("equal?", vector(1, 2), vector(1, 2))).isTrue();
    assertThat(holds("equal?", vector(1, 2), vector(1, 3))).isFalse();
    assertThat(holds("eq?", vector(1, 2), vector(1, 2))).isFalse();
  }

  @Test
  void aCopyForPrintingKeepsWhatItHeld() {
    Vector vector = vector(1, 2);
    Value copy = ValueCopy.of(vector, false, budget);
    store.write(vector.cells().get(0), Num.Int.of(9));
    assertThat(text(copy)).isEqualTo("'#(1 2)");
  }

  @Test
  void itsLocationsAreFound() {
    Vector vector = vector(1, 2);
    assertThat(Locations.in(Exp.of(new Pair(vector, Value.Constant.EMPTY)), budget))
        .containsExactlyElementsOf(vector.cells());
  }
}
