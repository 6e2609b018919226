package lkernel.rules.grammar;

import lkernel.core.value.Value;

/** A pattern, in a production or in a rule. */
public sealed interface Shape {

  /** Whether it may match one term in several ways. */
  default boolean splits() {
    return this instanceof Repeat || this instanceof Plug;
  }

  /** An atom that stands for itself. */
  record Literal(Value value) implements Shape {
    public static final Literal END = new Literal(Value.Constant.EMPTY);
  }

  /**
   * A metavariable.
   *
   * @param slot where a rule keeps its value
   * @param binds whether this is the place where it gets that value; elsewhere it must be equal
   */
  record Meta(String sort, int slot, boolean binds) implements Shape {
    public Meta(String sort) {
      this(sort, 0, true);
    }
  }

  /** The first item of a list, and the rest. */
  record Cons(Shape first, Shape rest, boolean splits) implements Shape {
    public Cons(Shape first, Shape rest) {
      this(first, rest, first.splits() || rest.splits());
    }
  }

  /** Any number of items, and the rest. */
  record Repeat(Shape item, Series series, Shape rest) implements Shape {}

  /** A context with a term in its hole. */
  record Plug(Meta context, Shape inner) implements Shape {}

  /** A term that is worked out. Where it is matched, it is worked out and compared. */
  record Computed(Operation operation, Shape target, Shape argument) implements Shape {}

  /** σ(x), σ[x ↦ n] and t[x ↦ v]. */
  enum Operation {
    LOOKUP,
    EXTEND,
    SUBSTITUTE
  }
}
