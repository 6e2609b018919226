package lkernel.jupyter;

import io.github.spencerpark.jupyter.kernel.history.HistoryEntry;
import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cells of this session. It forgets the oldest before they can crowd the heap. */
final class History {
  private static final int SESSION = 1;
  private static final long MOST_CHARACTERS = 16_000_000;

  private final Deque<HistoryEntry> entries = new ArrayDeque<>();
  private long characters;

  void add(int count, String input, @Nullable String output) {
    entries.add(new HistoryEntry(SESSION, count, input, output == null ? "" : output));
    characters += size(entries.getLast());
    while (characters > MOST_CHARACTERS) {
      characters -= size(entries.removeFirst());
    }
  }

  private static int size(HistoryEntry entry) {
    return entry.getInput().length() + entry.getOutput().length();
  }

  List<HistoryEntry> answer(HistoryRequest request) {
    List<HistoryEntry> found;
    if (request instanceof HistoryRequest.Range range) {
      found = entries.stream().filter(entry -> isIn(range, entry)).toList();
    } else if (request instanceof HistoryRequest.Search search) {
      found = last(search.getMaxReturnLength(), search(search));
    } else {
      found = last(((HistoryRequest.Tail) request).getMaxReturnLength(), List.copyOf(entries));
    }
    return request.includeOutput()
        ? found
        : found.stream()
            .map(entry -> new HistoryEntry(SESSION, entry.getCellNumber(), entry.getInput()))
            .toList();
  }

  /** Session 0 is the current one, and an absent stop reads as 0. */
  private static boolean isIn(HistoryRequest.Range range, HistoryEntry entry) {
    return (range.getSessionIndex() == 0 || range.getSessionIndex() == SESSION)
        && entry.getCellNumber() >= range.getStart()
        && (range.getStop() == 0 || entry.getCellNumber() < range.getStop());
  }

  private List<HistoryEntry> search(HistoryRequest.Search search) {
    String glob = Objects.requireNonNullElse(search.getPattern(), "*");
    Map<Object, HistoryEntry> found = new LinkedHashMap<>();
    for (HistoryEntry entry : entries) {
      if (matches(glob, entry.getInput())) {
        Object key = search.filterUnique() ? entry.getInput() : entry;
        found.remove(key);
        found.put(key, entry);
      }
    }
    return List.copyOf(found.values());
  }

  /** Only the latest * is ever tried again; a regular expression would retry them all. */
  private static boolean matches(String glob, String text) {
    int[] pattern = glob.codePoints().toArray();
    int[] input = text.codePoints().toArray();
    int star = -1;
    int resume = 0;
    int p = 0;
    for (int i = 0; i < input.length; ) {
      if (p < pattern.length && pattern[p] == '*') {
        star = p++;
        resume = i;
      } else if (p < pattern.length && (pattern[p] == '?' || pattern[p] == input[i])) {
        p++;
        i++;
      } else if (star >= 0) {
        p = star + 1;
        i = ++resume;
      } else {
        return false;
      }
    }
    return Arrays.stream(pattern, p, pattern.length).allMatch(c -> c == '*');
  }

  private static List<HistoryEntry> last(int count, List<HistoryEntry> all) {
    return count <= 0 ? all : all.subList(Math.max(0, all.size() - count), all.size());
  }
}
