package lkernel.magics.exercises;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.text.Spelling;
import lkernel.homework.Mark;
import lkernel.language.Host;
import lkernel.language.settings.Key;
import lkernel.magics.call.CurrentCell;
import lkernel.view.listing.Table;
import lkernel.view.markup.View;

/**
 * The questions of a session, in the order in which they were first posed, and the points earned.
 */
public final class Gradebook {
  /** The name of the question that {@code %practice} poses. */
  public static final String PRACTICE = "practice";

  /** The standing of a right answer to a question whose hidden cases are not there. */
  public static final String PROVISIONAL = "correct so far";

  /** The same if all of its cases are hidden. */
  public static final String DEFERRED = "marked later";

  private static final Key<Gradebook> KEY = new Key<>(Gradebook::new);
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("question", Table.Content.WORDS),
              new Table.Column("points", Table.Content.NUMBERS),
          new Table.Column("of", Table.Content.NUMBERS),
              new Table.Column("answer", Table.Content.WORDS));

  /** A question, and how its last answer came out. */
  public record Entry(
      String name, BigDecimal points, Posed posed, BigDecimal earned, String standing) {
    Entry with(BigDecimal share, String words) {
      return new Entry(name, points, posed, share, words);
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  public static Gradebook of(Host host) {
    return host.lasting(KEY);
  }

  /** Names are the same in any case. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** With no zeros after the point. */
  public static String decimal(BigDecimal points) {
    String text = points.toPlainString();
    return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
  }

  /** Such as "1 of 3 points". */
  public static String share(BigDecimal earned, BigDecimal points) {
    return decimal(earned)
        + " of "
        + decimal(points)
        + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public List<String> names() {
    return entries.values().stream().map(Entry::name).toList();
  }

  public void pose(String name, BigDecimal points, Posed posed) {
    entries.put(key(name), new Entry(name, points, posed, BigDecimal.ZERO, "not answered"));
  }

  public Entry named(String name, Span place) {
    Entry entry = entries.get(key(name));
    if (entry == null) {
      String nearest = Spelling.nearest(name, names());
      throw Failure.magic("There is no question named {}.", name)
          .at(place)
          .hint(
              nearest == null
                  ? "Run its %%question cell first."
                  : "Did you mean " + nearest + "? If not, run its %%question cell first.");
    }
    return entry;
  }

  /** Marks an answer. It gives what is said of a right one, and fails on any other. */
  public String mark(Entry entry, Span typed, CurrentCell cell) {
    // If the marking is cut short, the points of an earlier answer must not stay.
    entries.put(key(entry.name()), entry.with(BigDecimal.ZERO, "not marked"));
    Mark mark = entry.posed().mark(typed, cell);
    BigDecimal earned = mark.shareOf(entry.points());
    Failure fault = mark.fault();
    entries.put(
        key(entry.name()),
        entry.with(earned, typed.text().isBlank() ? "not answered" : standing(mark)));
    if (fault != null) {
      throw fault.worded(fault.template() + " " + share(earned, entry.points()) + ".");
    }
    return mark.remark();
  }

  private static String standing(Mark mark) {
    Failure fault = mark.fault();
    if (fault == null) {
      String standing = mark.equals(Mark.CORRECT) ? "correct" : PROVISIONAL;
      return mark.earned() == 0 ? DEFERRED : standing;
    }
    return switch (fault.kind()) {
      case SYNTAX -> "unreadable";
      case LIMIT -> "not marked";
      default -> mark.earned() > 0 ? "partly right" : "wrong";
    };
  }

  public View view() {
    if (entries.isEmpty()) {
      return View.ofText("no question has been posed");
    }
    List<List<Table.Entry>> rows =
        entries.values().stream()
            .map(
                entry ->
                    Stream.of(
                            entry.name(),
                            decimal(entry.earned()),
                            decimal(entry.points()),
                            entry.standing())
                        .map(Table.Entry::of)
                        .toList())
            .toList();
    return new Table(COLUMNS, rows, share(sum(Entry::earned), sum(Entry::points))).view();
  }

  private BigDecimal sum(Function<Entry, BigDecimal> part) {
    return entries.values().stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
