package lkernel.semantics.exercise;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.TermComparer;
import lkernel.semantics.smallstep.Step;
import lkernel.semantics.smallstep.Stepper;
import lkernel.semantics.smallstep.Strategy;
import lkernel.terms.Renaming;
import lkernel.terms.Replacer;
import lkernel.terms.analysis.Alpha;
import lkernel.terms.analysis.AlphaMap;
import lkernel.terms.analysis.Eta;

/**
 * Decides whether one term reduces to another when any redex may be taken, and names may be
 * unfolded and folded.
 *
 * <p>It does not try every order of redexes. By the standardisation theorem, any reduction can be
 * rearranged so that the steps at the head of the term come first, and the rest are inside its
 * parts. So it follows the head steps alone, and on the way compares the two terms part by part.
 */
final class Reducts {
  private static final int MOST_LOOKUPS = 1_000;

  private final Context context;
  private final TermComparer comparer;
  private final boolean withEta;
  private int opened;

  Reducts(Context given, boolean withEta) {
    this.context = given.in(Order.NORMAL).in(given.calculus().shallow()).with(Renaming.NEEDED);
    this.comparer = new TermComparer(context);
    this.withEta = withEta;
  }

  /** Whether exactly one step, by one of the given rules, leads from a to b. */
  boolean inOneStep(Exp a, Exp b, Set<Step.Rule> rules) {
    return inOneStep(a, b, rules, new HashSet<>());
  }

  private boolean inOneStep(Exp a, Exp b, Set<Step.Rule> rules, Set<List<String>> unfolding) {
    context.budget().poll();
    if (contractsTo(a, b, rules)) {
      return true;
    }
    Exp left = requireNonNullElse(comparer.unfold(a), a);
    Exp right = requireNonNullElse(comparer.unfold(b), b);
    if (left != a || right != b) {
      // Two recursive names would lead back to each other for ever.
      List<String> pair =
          left != a && right != b
              ? List.of(requireNonNull(Exp.nameOf(a)), requireNonNull(Exp.nameOf(b)))
              : List.of();
      if (!pair.isEmpty() && !unfolding.add(pair)) {
        return false;
      }
      boolean circular = comparer.unfold(left) != null || comparer.unfold(right) != null;
      return !circular && inOneStep(left, right, rules, unfolding);
    }
    List<Exp[]> parts = parts(a, b);
    List<Exp[]> differing =
        parts.stream().filter(part -> !comparer.same(part[0], part[1])).toList();
    return differing.size() < 2
        && (differing.isEmpty() ? parts : differing)
            .stream().anyMatch(part -> inOneStep(part[0], part[1], rules, unfolding));
  }

  /** Whether a is itself a redex, once the names that hide that are looked up, and becomes b. */
  private boolean contractsTo(Exp a, Exp b, Set<Step.Rule> rules) {
    Exp eta = rules.contains(Step.Rule.ETA) ? Eta.contract(a) : null;
    if (eta != null && comparer.same(eta, b)) {
      return true;
    }
    OrderPath route = OrderPath.from(a, context);
    boolean looksUpData =
        a instanceof Exp.VarRef
            && rules.contains(Step.Rule.LOOKUP)
            && comparer.definition(a) == null;
    Step step =
        looksUpData && route.stepper().reaches(1)
            ? route.stepper().steps().get(0)
            : route.nextStep(MOST_LOOKUPS);
    return step != null
        && step.redex().path().length == 0
        && rules.contains(step.rule())
        && comparer.same(step.term(), b);
  }

  /**
   * Whether any number of steps leads from a to b.
   *
   * @param fuel the most head steps that any one part takes. Raising it in rounds keeps a part that
   *     never ends from hiding a later match.
   */
  Finding inAnySteps(Exp a, Exp b, int fuel) {
    if (comparer.same(a, b)) {
      return Finding.YES;
    }
    Exp target = comparer.unfold(b);
    if (target != null) {
      return fuel == 0 ? Finding.UNKNOWN : inAnySteps(a, target, fuel - 1);
    }
    Stepper head = new Stepper(a, new Strategy(context));
    AlphaMap<Integer> seen = new AlphaMap<>(context.budget());
    Finding found = partByPart(a, b, fuel);
    for (int at = 1; found != Finding.YES; at++) {
      if (!head.reaches(at)) {
        return head.ending() instanceof Ending.Exceeded ? Finding.UNKNOWN : found;
      }
      if (at > fuel) {
        return Finding.UNKNOWN;
      }
      Exp term = head.term(at);
      // A step inside a part was allowed for when the parts were last compared.
      if (head.steps().get(at - 1).redex().path().length == 0) {
        found = found.or(() -> partByPart(term, b, fuel));
      }
      if (seen.meet(term, at) != null) {
        break;
      }
    }
    return found;
  }

  private Finding partByPart(Exp a, Exp b, int fuel) {
    if (comparer.same(a, b)) {
      return Finding.YES;
    }
    List<Exp[]> parts = parts(a, b);
    Finding all = Finding.of(!parts.isEmpty());
    for (int i = 0; i < parts.size() && all != Finding.NO; i++) {
      Finding part = inAnySteps(parts.get(i)[0], parts.get(i)[1], fuel);
      all = part == Finding.YES ? all : part;
    }
    return all.or(
        () -> withEta && a instanceof Exp.Lambda function ? byEta(function, b, fuel) : Finding.NO);
  }

  /** λx. M reduces to b by a last η step if M reduces to b x. */
  private Finding byEta(Exp.Lambda function, Exp b, int fuel) {
    List<String> names = freshNames(function);
    Exp applied = new Exp.App(List.of(b, new Exp.VarRef(names.get(0))), null);
    if (fuel == 0 || b instanceof Exp.Lit) {
      return fuel == 0 ? Finding.UNKNOWN : Finding.NO;
    }
    Exp body = Replacer.rebind(function, names, context.budget()).children().get(0);
    return inAnySteps(body, applied, fuel - 1);
  }

  /**
   * The children of two like forms side by side, with the same names for their bound variables;
   * none if the forms differ.
   */
  private List<Exp[]> parts(Exp first, Exp second) {
    Exp a = spelledOut(first);
    Exp b = spelledOut(second);
    if (!Alpha.sameForm(a, b)) {
      return List.of();
    }
    List<String> names = freshNames(a);
    List<Exp> left = (names.isEmpty() ? a : Replacer.rebind(a, names, context.budget())).children();
    List<Exp> right =
        (names.isEmpty() ? b : Replacer.rebind(b, names, context.budget())).children();
    return IntStream.range(0, left.size())
        .mapToObj(i -> new Exp[] {Exp.unshared(left.get(i)), Exp.unshared(right.get(i))})
        .toList();
  }

  /** Names for the form's binders that start with a space, so they clash with no real name. */
  private List<String> freshNames(Exp form) {
    return form.binders().stream().map(binder -> " " + opened++).toList();
  }

  private Exp spelledOut(Exp exp) {
    return exp instanceof Exp.Lit ? comparer.spelledOut(exp) : exp;
  }
}
