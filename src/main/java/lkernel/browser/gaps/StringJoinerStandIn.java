package lkernel.browser.gaps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** As much of {@link java.util.StringJoiner} as the kernel uses. */
public final class StringJoinerStandIn {
  private final List<String> items = new ArrayList<>();
  private final CharSequence between;
  private final CharSequence before;
  private final CharSequence after;
  private @Nullable CharSequence ifEmpty;

  public StringJoinerStandIn(CharSequence between) {
    this(between, "", "");
  }

  public StringJoinerStandIn(CharSequence between, CharSequence before, CharSequence after) {
    this.between = between;
    this.before = before;
    this.after = after;
  }

  public StringJoinerStandIn add(CharSequence item) {
    items.add(item.toString());
    return this;
  }

  public StringJoinerStandIn setEmptyValue(CharSequence text) {
    ifEmpty = text;
    return this;
  }

  @Override
  public String toString() {
    return items.isEmpty() && ifEmpty != null
        ? ifEmpty.toString()
        : before + String.join(between, items) + after;
  }
}
