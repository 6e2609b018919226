package lkernel.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StoreTest {
  private static final class Counter extends Location<Integer> {
    @Override
    public String name() {
      return "counter";
    }

    Counter(Store store) {
      super(store, null);
    }
  }

  private final Store store = new Store();

  @Property(seed = "1", tries = 300)
  void everySnapshotComesBackInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<Snapshot> snapshots = new ArrayList<>();
    List<Map<Counter, Integer>> copies = new ArrayList<>();
    Map<Counter, Integer> model = new LinkedHashMap<>();
    for (int i = 0; i < 100; i++) {
      int action = model.isEmpty() ? 0 : random.nextInt(snapshots.isEmpty() ? 4 : 5);
      if (action == 0) {
        model.put(new Counter(store), null);
      } else if (action < 3) {
        Counter counter = List.copyOf(model.keySet()).get(random.nextInt(model.size()));
        store.write(counter, i);
        model.put(counter, i);
      } else if (action == 3) {
        snapshots.add(store.mark());
        copies.add(new LinkedHashMap<>(model));
      } else {
        int which = random.nextInt(snapshots.size());
        store.restore(snapshots.get(which));
        model = new LinkedHashMap<>(copies.get(which));
      }
      model.forEach((counter, content) -> assertThat(counter.value()).isEqualTo(content));
    }
  }

  @Test
  void aLocationIsRecordedOnceAndANewOneNever() {
    Counter old = new Counter(store);
    Snapshot mark = store.mark();
    store.write(new Counter(store), 1);
    assertThat(mark.differences).isEmpty();
    store.write(old, 1);
    store.write(old, 2);
    assertThat(mark.differences).hasSize(1);
  }

  @Test
  void aSnapshotDoesNotKeepALocationAlive() {
    Counter dropped = new Counter(store);
    Snapshot mark = store.mark();
    store.write(dropped, 1);
    WeakReference<Counter> watched = new WeakReference<>(dropped);
    dropped = null;
    System.gc();
    assertThat(watched.get()).isNull();
    store.restore(mark);
  }
}
