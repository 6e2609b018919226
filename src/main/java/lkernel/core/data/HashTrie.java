package lkernel.core.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entries by their hash codes. A trie is null, an entry or an array of tries. Changing it gives a
 * new one, which shares all but one path with the old.
 */
final class HashTrie {
  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;

  private HashTrie() {}

  /** The first of the entries with that code. */
  static HashTable.@Nullable Entry at(@Nullable Object trie, int code) {
    Object node = trie;
    for (int rest = code; node instanceof Object[] branches; rest >>>= BITS) {
      node = branches[rest & (WIDTH - 1)];
    }
    return node instanceof HashTable.Entry entry && entry.code() == code ? entry : null;
  }

  /** The trie in which these are the entries with that code. {@code shift} is 0 for the root. */
  static @Nullable Object with(
      @Nullable Object trie, int code, HashTable.@Nullable Entry entries, int shift) {
    @Nullable Object[] copy;
    if (trie instanceof Object[] branches) {
      copy = branches.clone();
    } else if (trie instanceof HashTable.Entry other && other.code() != code) {
      copy = new Object[WIDTH];
      copy[(other.code() >>> shift) & (WIDTH - 1)] = other;
    } else {
      return entries;
    }
    int index = (code >>> shift) & (WIDTH - 1);
    copy[index] = with(copy[index], code, entries, shift + BITS);
    return copy;
  }

  static void addTo(@Nullable Object trie, List<HashTable.Entry> all) {
    if (trie instanceof Object[] branches) {
      for (Object branch : branches) {
        addTo(branch, all);
      }
    } else {
      for (HashTable.Entry entry = (HashTable.Entry) trie; entry != null; entry = entry.next()) {
        all.add(entry);
      }
    }
  }
}
