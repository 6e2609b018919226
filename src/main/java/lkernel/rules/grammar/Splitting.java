package lkernel.rules.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lkernel.core.budget.Budget;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/** Finds each way in which sequences and contexts can divide a term. */
record Splitting(Grammar grammar, Matching matching, Budget budget) {
  /** The way from a part of a term up to the whole. */
  private record Frame(Pair parent, boolean inFirst, @Nullable Frame outer) {}

  private interface Splits {
    void add(Value inHole, @Nullable Frame around);
  }

  void each(Shape shape, Value term, Value[] slots, Consumer<Value[]> found) {
    budget.poll();
    if (!shape.splits()) {
      Value[] own = slots.clone();
      if (matching.matches(shape, term, own)) {
        found.accept(own);
      }
    } else if (shape instanceof Shape.Plug plug) {
      split(
          plug.context(),
          term,
          null,
          (inHole, around) ->
              each(
                  plug.inner(),
                  inHole,
                  slots,
                  own -> {
                    Value context = filled(around, Tag.HOLE);
                    if (plug.context().binds()
                        || matching.same(own[plug.context().slot()], context)) {
                      own[plug.context().slot()] = context;
                      found.accept(own);
                    }
                  }));
    } else if (shape instanceof Shape.Repeat repeat) {
      List<Value[]> rounds =
          repeat.series().known().isEmpty() ? null : repeat.series().rounds(slots);
      if (rounds != null || repeat.series().known().isEmpty()) {
        new Repetition(this, repeat, slots, rounds, found).from(term, new ArrayList<>());
      }
    } else if (shape instanceof Shape.Cons cons && term instanceof Pair pair) {
      each(cons.first(), pair.car(), slots, own -> each(cons.rest(), pair.cdr(), own, found));
    }
  }

  /** One sequence being matched, shortest first. */
  private static final class Repetition {
    private final Splitting splitting;
    private final Shape.Repeat repeat;
    private final Value[] slots;

    /** Null unless an earlier sequence has fixed the length. */
    private final @Nullable List<Value[]> rounds;

    private final Consumer<Value[]> found;

    Repetition(
        Splitting splitting,
        Shape.Repeat repeat,
        Value[] slots,
        @Nullable List<Value[]> rounds,
        Consumer<Value[]> found) {
      this.splitting = splitting;
      this.repeat = repeat;
      this.slots = slots;
      this.rounds = rounds;
      this.found = found;
    }

    void from(Value rest, List<Value[]> done) {
      boolean isFull = rounds != null && done.size() == rounds.size();
      if ((rounds == null || isFull)
          && !(rest instanceof Pair && repeat.rest() instanceof Shape.Literal)) {
        splitting.budget.spend(done.size());
        splitting.each(repeat.rest(), rest, repeat.series().gathered(slots, done), found);
      }
      if (!isFull && rest instanceof Pair pair) {
        splitting.each(
            repeat.item(),
            pair.car(),
            rounds == null ? slots : rounds.get(done.size()),
            own -> {
              done.add(own);
              from(pair.cdr(), done);
              done.remove(done.size() - 1);
            });
      }
    }
  }

  /**
   * The context with a term in its hole. The grammar says where that is, since a part of it may
   * hold another context.
   */
  @Nullable Value plugged(Shape.Meta sort, Value context, Value term) {
    List<Value> results = new ArrayList<>();
    split(
        sort,
        context,
        null,
        (inHole, around) -> {
          if (inHole == Tag.HOLE) {
            results.add(filled(around, term));
          }
        });
    return results.isEmpty() ? null : results.get(0);
  }

  private void split(Shape production, Value term, @Nullable Frame around, Splits splits) {
    budget.poll();
    if (production instanceof Shape.Meta meta) {
      for (Shape each : grammar.productions(meta.sort())) {
        split(each, term, around, splits);
      }
    } else if (production instanceof Shape.Literal) {
      splits.add(term, around);
    } else if (production instanceof Shape.Repeat repeat) {
      split(repeat.rest(), term, around, splits);
      if (term instanceof Pair pair && matching.fits(repeat.item(), pair.car())) {
        split(repeat, pair.cdr(), new Frame(pair, false, around), splits);
      }
    } else if (production instanceof Shape.Cons cons && term instanceof Pair pair) {
      boolean inFirst = grammar.holes(cons.first()) > 0;
      if (inFirst
          ? matching.fits(cons.rest(), pair.cdr())
          : matching.fits(cons.first(), pair.car())) {
        split(
            inFirst ? cons.first() : cons.rest(),
            inFirst ? pair.car() : pair.cdr(),
            new Frame(pair, inFirst, around),
            splits);
      }
    }
  }

  private Value filled(@Nullable Frame around, Value part) {
    Value whole = part;
    for (Frame frame = around; frame != null; frame = frame.outer()) {
      budget.poll();
      whole =
          frame.inFirst()
              ? new Pair(whole, frame.parent().cdr())
              : new Pair(frame.parent().car(), whole);
    }
    return whole;
  }
}
