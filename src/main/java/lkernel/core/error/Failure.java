package lkernel.core.error;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * An error. It is thrown out of a deep walk, a primitive or the budget, and an evaluator gives it
 * back as a {@link Result}. It never changes, and has no Java stack trace. The terms and values in
 * its message are printed only when it is reported.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ErrorKind kind;
  private final transient List<Object> subjects;
  private final transient @Nullable Span span;
  private final transient List<String> hints;
  private final transient @Nullable CallStack calls;

  private Failure(
      ErrorKind kind,
      String template,
      List<Object> subjects,
      @Nullable Span span,
      List<String> hints,
      @Nullable CallStack calls) {
    super(template, null, false, false);
    this.kind = kind;
    this.subjects = subjects;
    this.span = span;
    this.hints = hints;
    this.calls = calls;
  }

  /**
   * The template is one sentence, with {@code {}} for each subject: a value, a term or plain text.
   */
  public static Failure of(ErrorKind kind, String template, Object... subjects) {
    return new Failure(kind, template, List.of(subjects), null, List.of(), null);
  }

  public static Failure syntax(String template, Object... subjects) {
    return of(ErrorKind.SYNTAX, template, subjects);
  }

  public static Failure magic(String template, Object... subjects) {
    return of(ErrorKind.MAGIC, template, subjects);
  }

  public static Failure limit(String template, Object... subjects) {
    return of(ErrorKind.LIMIT, template, subjects);
  }

  public ErrorKind kind() {
    return kind;
  }

  public String template() {
    return String.valueOf(getMessage());
  }

  public List<Object> subjects() {
    return subjects;
  }

  public @Nullable Span span() {
    return span;
  }

  public List<String> hints() {
    return hints;
  }

  /** The calls that were pending. */
  public @Nullable CallStack calls() {
    return calls;
  }

  /** Places the failure, unless it has a place already. */
  public Failure at(@Nullable Span place) {
    return span != null ? this : new Failure(kind, template(), subjects, place, hints, calls);
  }

  public Failure hint(String hint) {
    List<String> more = Stream.concat(hints.stream(), Stream.of(hint)).toList();
    return new Failure(kind, template(), subjects, span, more, calls);
  }

  public Failure during(@Nullable CallStack innermost) {
    return new Failure(kind, template(), subjects, span, hints, innermost)
        .at(innermost == null ? null : innermost.site());
  }

  /** The same with its message already printed. */
  public Failure worded(String message) {
    return new Failure(kind, message, List.of(), span, hints, null);
  }

  /** The same failure in text that is all there is, such as a file. */
  public Failure finished() {
    return kind == ErrorKind.UNFINISHED
        ? new Failure(ErrorKind.SYNTAX, template(), subjects, span, hints, calls)
        : this;
  }
}
