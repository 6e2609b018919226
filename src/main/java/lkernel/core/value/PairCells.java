package lkernel.core.value;

import java.util.List;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.type.Type;
import lkernel.platform.Platform;

/**
 * The identity of a pair, and where its parts are kept once it has been changed. Until then the
 * cells are empty.
 */
public final class PairCells implements Compound.Mutable {
  static final Names NAMES = Names.of("cons").withLocations();

  /** It leaves room for a pair's flags. */
  private static final int ERA_STEP = 4;

  private static volatile int era;

  final Part car = new Part();
  final Part cdr = new Part();
  private final Pair pair;

  PairCells(Pair pair) {
    this.pair = pair;
    Platform.CURRENT.allocated(2 * Platform.OBJECT_BYTES);
  }

  /**
   * What a pair has remembered of those inside it holds until any pair becomes changed, or
   * unchanged again. That ends an era.
   */
  static int era() {
    return era;
  }

  private static synchronized void endEra() {
    int next = era + ERA_STEP;
    era = next == 0 ? ERA_STEP : next;
  }

  /** One of the two. */
  final class Part extends Location<Value> {
    Part() {
      super(null);
    }

    Value or(Value original) {
      Value changed = value();
      return changed == null ? original : changed;
    }

    @Override
    protected void restored() {
      endEra();
    }

    @Override
    public String name() {
      return "pair";
    }

    Compound.Mutable whole() {
      return PairCells.this;
    }
  }

  boolean isFilled() {
    return car.value() != null;
  }

  /** Changes the car, or else the cdr. It gives the cell. */
  public static Location<Value> change(Pair pair, boolean isCar, Value part, Store store) {
    PairCells cells = pair.identity();
    if (!cells.isFilled()) {
      store.write(cells.cdr, pair.cdr());
      store.write(cells.car, pair.car());
      endEra();
    }
    store.assign(isCar ? cells.car : cells.cdr, part);
    return isCar ? cells.car : cells.cdr;
  }

  @Override
  public List<Location<Value>> cells() {
    return List.of(car, cdr);
  }

  @Override
  public PairCells blankCopy(Store store) {
    Pair blank = new Pair(Constant.VOID, Constant.VOID);
    change(blank, true, Constant.VOID, store);
    return blank.identity();
  }

  @Override
  public Value owner() {
    return pair;
  }

  @Override
  public Value contents() {
    return pair.copy(parts());
  }

  @Override
  public Names names() {
    return NAMES;
  }

  @Override
  public String typeName() {
    return Type.PAIR;
  }

  @Override
  public void print(ValueWriter out) {
    pair.print(out);
  }
}
