package lkernel.core.text;

/** A stretch of source text, from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source
        .text()
        .substring(Math.min(start, source.text().length()), Math.min(end, source.text().length()));
  }

  public int lineStart() {
    return source.text().lastIndexOf('\n', start - 1) + 1;
  }

  public int lineEnd() {
    int end = source.text().indexOf('\n', start);
    return end < 0 ? source.text().length() : end;
  }

  /** The number of the first line, counted from 1. */
  public int line() {
    return 1 + (int) source.text().chars().limit(start).filter(c -> c == '\n').count();
  }
}
