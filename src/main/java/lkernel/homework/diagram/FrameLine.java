package lkernel.homework.diagram;

import java.util.Map;
import java.util.function.BiPredicate;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Correspondence;
import lkernel.homework.written.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A frame as it is written.
 *
 * @param name where it starts
 */
public record FrameLine(Passage name, Map<String, Passage> bindings, Map<Link, Passage> links) {
  /** What may be said of a frame besides its bindings. */
  public enum Link {
    PARENT,
    BLOCK,
    RETURNED,
    CALLER
  }

  /** Where a written frame goes wrong, and the rest of the sentence. */
  public record Difference(Passage place, String reason) {}

  String plainName() {
    return Correspondence.plain(name.text());
  }

  boolean isGlobal() {
    return plainName().equals("GE");
  }

  /**
   * Null if it can be that frame of ours. {@code names} is asked about each name of a frame or a
   * block.
   */
  public @Nullable Difference difference(
      FrameLine ours, Comparer comparer, BiPredicate<String, String> names) {
    String frame = ": " + name.text();
    if (!isGlobal() && !bindings.keySet().equals(ours.bindings.keySet())) {
      return new Difference(
          name, frame + " does not have the variables that one call or one let declares.");
    }
    if (!names.test(ours.plainName(), name.text())) {
      return new Difference(name, frame + " is not the frame that the other lines take it for.");
    }
    for (Map.Entry<String, Passage> binding : bindings.entrySet()) {
      Passage value = ours.bindings.get(binding.getKey());
      if (value != null && !comparer.sameValue(value.text(), binding.getValue(), names)) {
        boolean isElsewhere =
            comparer.sameValue(value.text(), binding.getValue(), (our, their) -> true);
        return new Difference(
            binding.getValue(),
            frame
                + (isElsewhere
                    ? " gives "
                        + binding.getKey()
                        + " a closure with the wrong block or environment. A closure keeps the frame in which its lambda was evaluated."
                    : " has the wrong value for "
                        + binding.getKey()
                        + ". A frame shows what its variables hold at the end."));
      }
    }
    if (!isGlobal() && !links.containsKey(Link.PARENT)) {
      return new Difference(name, frame + " does not say which frame it extends.");
    }
    for (Map.Entry<Link, Passage> link : links.entrySet()) {
      Passage own = ours.links.get(link.getKey());
      Passage theirs = link.getValue();
      if (own != null
          && !(link.getKey() == Link.RETURNED
              ? comparer.sameValue(own.text(), theirs, names)
              : names.test(own.text(), theirs.text()))) {
        return new Difference(theirs, frame + wrong(link.getKey(), theirs.quoted()));
      }
    }
    return null;
  }

  private static String wrong(Link link, String written) {
    return switch (link) {
      case PARENT ->
          " does not extend "
              + written
              + ". Under lexical scope a call's frame extends its closure's environment, and under dynamic scope its caller's.";
      case BLOCK -> " does not run " + written + ".";
      case RETURNED -> " does not return " + written + ".";
      case CALLER ->
          " does not return to "
              + written
              + ". Control goes back to the frame in which the call was evaluated.";
    };
  }
}
