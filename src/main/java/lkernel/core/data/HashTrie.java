package lkernel.core.data;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entries by their hash codes. Changing it gives a new one, which shares all but one path with the
 * old.
 */
final class HashTrie {
  static final HashTrie EMPTY = new HashTrie(0, List.of(), null);

  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;

  /** A leaf has entries, which all have this code. Any other node has branches. */
  private final int code;

  private final List<HashTable.Entry> entries;
  private final HashTrie @Nullable [] branches;

  private HashTrie(int code, List<HashTable.Entry> entries, HashTrie @Nullable [] branches) {
    this.code = code;
    this.entries = entries;
    this.branches = branches;
  }

  List<HashTable.Entry> at(int wanted) {
    HashTrie node = this;
    for (int rest = wanted; node.branches != null; rest >>>= BITS) {
      node = node.branches[rest & (WIDTH - 1)];
    }
    return node.code == wanted ? node.entries : List.of();
  }

  HashTrie with(int wanted, List<HashTable.Entry> others, int shift) {
    if (branches == null && (entries.isEmpty() || code == wanted)) {
      return new HashTrie(wanted, others, null);
    }
    HashTrie[] copy = branches == null ? new HashTrie[WIDTH] : branches.clone();
    if (branches == null) {
      Arrays.fill(copy, EMPTY);
      copy[(code >>> shift) & (WIDTH - 1)] = this;
    }
    int index = (wanted >>> shift) & (WIDTH - 1);
    copy[index] = copy[index].with(wanted, others, shift + BITS);
    return new HashTrie(0, List.of(), copy);
  }

  void addTo(List<HashTable.Entry> all) {
    all.addAll(entries);
    for (int i = 0; branches != null && i < WIDTH; i++) {
      branches[i].addTo(all);
    }
  }
}
