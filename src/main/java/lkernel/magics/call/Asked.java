package lkernel.magics.call;

import java.util.function.Function;
import java.util.function.Supplier;
import lkernel.homework.Question;
import org.jspecify.annotations.Nullable;

/**
 * What a magic asks when it ends a question.
 *
 * @param solution a cell that shows the right answer; empty if there is none
 * @param question works the right answer out, which may have effects
 */
public record Asked(String solution, Supplier<Question> question) {
  /** Reads a use of a magic as a question. */
  public interface Reader {
    /** Null if this use asks nothing, as a setting does. */
    @Nullable Asked read(Invocation call);
  }

  /** A question about all that the magic has read, whose solution is the magic's own view. */
  public static Asked by(Invocation call, Function<String, Question> about) {
    String subject = call.arguments();
    return new Asked(call.span().text(), () -> about.apply(subject));
  }
}
