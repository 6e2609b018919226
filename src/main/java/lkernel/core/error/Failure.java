package lkernel.core.error;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * An error, as data. Terms and values in its message are printed only when it is reported.
 *
 * @param template one sentence, with {@code {}} for each subject
 * @param subjects values, expressions, and anything else as plain text
 * @param calls the pending calls
 */
public record Failure(
    ErrorKind kind,
    String template,
    List<Object> subjects,
    @Nullable Span span,
    List<String> hints,
    @Nullable CallStack calls) {

  public static Failure of(ErrorKind kind, String template, Object... subjects) {
    return new Failure(kind, template, List.of(subjects), null, List.of(), null);
  }

  /** Places the failure, unless it has a place already. */
  public Failure at(@Nullable Span place) {
    return span != null ? this : new Failure(kind, template, subjects, place, hints, calls);
  }

  public Failure hint(String hint) {
    List<String> more = new ArrayList<>(hints);
    more.add(hint);
    return new Failure(kind, template, subjects, span, List.copyOf(more), calls);
  }

  public Failure during(@Nullable CallStack innermost) {
    return new Failure(kind, template, subjects, span, hints, innermost)
        .at(innermost == null ? null : innermost.site());
  }

  /** The same failure in text that is all there is, such as a file. */
  public Failure finished() {
    return kind != ErrorKind.UNFINISHED
        ? this
        : new Failure(ErrorKind.SYNTAX, template, subjects, span, hints, calls);
  }

  public Abort abort() {
    return new Abort(this);
  }
}
