package lkernel.homework.written;

import java.util.function.Consumer;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.text.Span;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.syntax.Cursor;

/**
 * What a student wrote, and the session as it was when the question was posed.
 *
 * @param temporarily does work, and takes back its definitions
 */
public record Answer(Span typed, Host host, Consumer<Runnable> temporarily) {
  private static final long MOST_WORK = 20_000_000;

  public Answer {
    typed = withoutFence(typed);
  }

  /** What is between Markdown's backticks, if they are around all of the answer. */
  private static Span withoutFence(Span typed) {
    Passage all = new Passage(typed.source(), typed.start(), typed.end());
    String text = all.text();
    boolean isBlock = text.startsWith("```") && text.indexOf('\n') > 0;
    int start = isBlock ? text.indexOf('\n') + 1 : 1;
    int end = text.length() - (isBlock ? 3 : 1);
    boolean isFenced =
        isBlock
            ? text.endsWith("```") && text.substring(3, start).strip().matches("[\\w-]*")
            : text.startsWith("`") && text.indexOf('`', 1) == end && !text.endsWith("\\`");
    return isFenced ? new Span(typed.source(), all.start() + start, all.start() + end) : typed;
  }

  /** For reading it as code. */
  public Cursor cursor() {
    return new Cursor(typed.source(), host.budget()).part(typed.start(), typed.end());
  }

  /** Its plain text, with no comments. */
  public Passage text() {
    return Passage.of(
        typed, host.notation().startsComment(Passage.of("-- remark").cursor(host.budget())));
  }

  public boolean isEmpty() {
    Cursor cursor = cursor();
    return Result.attempt(
                () -> {
                  host.notation().skipBlank(cursor);
                  return cursor.peek() == Cursor.END;
                })
            .orElse(false)
        || text().isEmpty();
  }

  /** Whether a part of it spells what our text does, in a language that knows several spellings. */
  public boolean spells(String ours, Passage theirs) {
    return host.language()
        .capability(Capability.Derivations.class)
        .filter(language -> language.spellsTheSame(ours, theirs.text(), budget()))
        .isPresent();
  }

  /** A new budget for reading and comparing, so that marking ends whatever was written. */
  public Budget budget() {
    return host.budget().withWork(MOST_WORK, Limit.SHOWN);
  }
}
