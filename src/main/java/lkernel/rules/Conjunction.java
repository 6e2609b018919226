package lkernel.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.value.Value;
import lkernel.homework.written.Answer;
import org.jspecify.annotations.Nullable;

/** Premises from left to right, with backtracking. */
final class Conjunction implements Answers {
  /** Starts on the premise with this number, given what the earlier ones found. */
  interface Opener {
    Answers open(int premise, Value[] slots);
  }

  private final Value[] start;
  private final Opener opener;
  private final Budget budget;
  private final @Nullable Answers[] open;
  private final Answer[] taken;
  private List<Proof> furthest = List.of();
  private int at;

  Conjunction(int count, Value[] start, Opener opener, Budget budget) {
    this.start = start;
    this.opener = opener;
    this.budget = budget;
    this.open = new Answers[count];
    this.taken = new Answer[count];
  }

  @Override
  public @Nullable Answer next() {
    while (at >= 0 && at < taken.length) {
      budget.poll();
      Answers earlier = open[at];
      Answers answers = earlier != null ? earlier : opener.open(at, slots());
      Answer answer = answers.next();
      if (answer != null) {
        open[at] = answers;
        taken[at++] = answer;
      } else {
        if (earlier == null) {
          noteFailure(answers);
        }
        open[at--] = null;
      }
    }
    Answer all = at < 0 ? null : new Answer(slots(), supports());
    at--;
    return all;
  }

  private void noteFailure(Answers failed) {
    List<Proof> partial = new ArrayList<>(supports());
    partial.addAll(failed.furthest());
    furthest =
        furthest.isEmpty() || Proof.size(partial) > Proof.size(furthest) ? partial : furthest;
  }

  private Value[] slots() {
    return at == 0 ? start : taken[at - 1].slots();
  }

  private List<Proof> supports() {
    if (at <= 1) {
      return at == 0 ? List.of() : taken[0].supports();
    }
    List<Proof> supports = new ArrayList<>(at);
    for (int i = 0; i < at; i++) {
      supports.addAll(taken[i].supports());
    }
    return supports;
  }

  /** The slots after each premise, in the last answer. */
  List<Value[]> slotsOfEach() {
    return Stream.of(taken).map(Answer::slots).toList();
  }

  @Override
  public List<Proof> furthest() {
    return furthest;
  }
}
