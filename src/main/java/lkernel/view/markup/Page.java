package lkernel.view.markup;

import lkernel.core.text.Words;

/** One form of a view while it is written. It takes no more than a front end can bear. */
public final class Page {
  public static final int MAX_BYTES = 1_000_000;
  public static final String FULL = "stopped here: a view holds at most 1 MB";

  /** Kept back for closing tags and the last line. */
  private static final int RESERVE = 30_000;

  private final StringBuilder text = new StringBuilder();
  private long bytes;
  private boolean full;

  /** Adds the piece if it fits. Once one has not, nothing more is added. */
  public boolean add(String piece) {
    full = full || bytes + Words.utf8Length(piece) > MAX_BYTES - RESERVE;
    if (!full) {
      finish(piece);
    }
    return !full;
  }

  /** Adds a short piece that must be there even if the page is full. */
  public void finish(String piece) {
    text.append(piece);
    bytes += Words.utf8Length(piece);
  }

  public boolean isFull() {
    return full;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
