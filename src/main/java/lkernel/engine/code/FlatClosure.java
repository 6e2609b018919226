package lkernel.engine.code;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Frame;
import lkernel.core.value.Names;
import org.jspecify.annotations.Nullable;

/** A lambda, and the values that substitution would have put in it. */
public final class FlatClosure extends Closure {
  public static final Object[] NOTHING = {};

  /** What it captures has fields, since an array would double its size. */
  public static final List<String> FIELDS = List.of("first", "second", "third");

  public final Procedure procedure;
  public final @Nullable Object first;
  public final @Nullable Object second;

  /** If it captures more than three values, an array of all from the third on. */
  public final @Nullable Object third;

  public FlatClosure(
      Procedure procedure,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third) {
    this.procedure = procedure;
    this.first = first;
    this.second = second;
    this.third = third;
  }

  public FlatClosure(Procedure procedure, Object[] captured) {
    this(
        procedure,
        captured.length > 0 ? captured[0] : null,
        captured.length > 1 ? captured[1] : null,
        third(captured));
  }

  private static @Nullable Object third(Object[] captured) {
    if (captured.length > FIELDS.size()) {
      return Arrays.copyOfRange(captured, 2, captured.length);
    }
    return captured.length > 2 ? captured[2] : null;
  }

  /** How many of so many captured values have a field to themselves. */
  public static int inFields(int count) {
    return count > FIELDS.size() ? FIELDS.size() - 1 : count;
  }

  /** Puts what it captured in an array, from the given position on. */
  public void copyCaptured(Object[] into, int from) {
    int count = procedure.capturedCount;
    for (int i = 0; i < count; i++) {
      into[from + i] = captured(i);
    }
  }

  private @Nullable Object captured(int i) {
    return switch (i) {
      case 0 -> first;
      case 1 -> second;
      default -> third instanceof Object[] others ? others[i - 2] : third;
    };
  }

  private @Nullable Frame keptFrame() {
    int count = procedure.capturedCount;
    return procedure.frame(count == 0 ? null : captured(count - 1));
  }

  Object[] captured() {
    Object[] values = new Object[procedure.capturedCount];
    copyCaptured(values, 0);
    return values;
  }

  /** The closure of a lambda whose free variables are all global. */
  public static FlatClosure of(Exp.Lambda lambda) {
    return new FlatClosure(
        new Procedure(lambda, lambda.binders().size(), List.of(), false), NOTHING);
  }

  /** A closure of another evaluator's. */
  public static FlatClosure adopted(Closure closure) {
    Map.Entry<Procedure, Object[]> made =
        Procedure.in(closure.frame(), closure.written(), closure.written().binders().size());
    return new FlatClosure(made.getKey(), made.getValue());
  }

  /** Whether it has variables but not their frames. It then counts as made by substitution. */
  public boolean lacksFrames() {
    return keptFrame() == null;
  }

  @Override
  public Exp.Lambda written() {
    return lacksFrames() ? lambda() : source();
  }

  @Override
  protected Exp.Lambda source() {
    return (Exp.Lambda) procedure.source;
  }

  boolean isReadBack() {
    return substituted != null || procedure.captured.isEmpty();
  }

  void readBack(Exp.Lambda lambda) {
    substituted = lambda;
  }

  @Override
  public Frame frame() {
    return requireNonNullElse(keptFrame(), Frame.GLOBAL);
  }

  @Override
  public Exp.Lambda lambda() {
    if (procedure.captured.isEmpty()) {
      return source();
    }
    return substituted != null ? substituted : (Exp.Lambda) Readback.of(this, Budget.unlimited());
  }

  @Override
  public Names names(Budget budget) {
    return Readback.of(this, budget).names();
  }
}
