package lkernel.core.primitive;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.type.Type;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/**
 * A built-in procedure.
 *
 * @param usage a sample call, such as {@code (cons a b)}
 */
public record Primitive(
    String name, Level level, Arity arity, String usage, String help, Code code, Set<Trait> traits)
    implements Value {
  /** Marks a name as the built-in one, whatever the user has defined. */
  public static final String PREFIX = "#%";

  /** Among the names of each that a program has made, so that a walk can find them. */
  public static final String MADE = PREFIX + "made";

  /** What a primitive does besides computing a value from its arguments. */
  public enum Trait {
    /** It calls a procedure: it gives a list of that and the arguments, and the evaluator calls. */
    REDIRECTS,
    /** Its result can depend on what a mutable value holds. */
    READS_STORE,
    /** It makes or changes a mutable value. */
    WRITES_STORE,
    /** It prints, assigns, or fails on purpose, so it matters when it is applied. */
    OBSERVABLE,
    /** It fails a test, so a view that stops early must not leave it out. */
    CHECKS,
    /** It passes values on, or looks at one pair: never inside what that holds. */
    STRUCTURAL,
    /** Scheme has a form of this name, which does not evaluate all its operands. */
    LOOKS_LIKE_GUARD,
    /** Its code is a {@link Control}, which says where the evaluation goes on. */
    CONTROLS,
    /** It gives its one argument back. While that is evaluated, it marks the continuation. */
    MARKS,
    CHANGES_PAIRS,
    /**
     * Programs often use its name for something of their own, so the operations on terms take that
     * for a variable.
     */
    EXTRA,
    /**
     * A running program made it, as {@code struct} does, so its name says nothing of what it does.
     */
    MADE_BY_PROGRAM
  }

  /** What a primitive computes. It throws {@link Failure} to fail. */
  @FunctionalInterface
  public interface Code {
    Value apply(List<Value> arguments, Budget budget, World world);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean redirects() {
    return has(Trait.REDIRECTS);
  }

  /** One that a running program makes. */
  public static Primitive made(String name, Arity arity, Code code, Trait... traits) {
    return new Primitive(
        name, Level.SCHEME, arity, name, "", code, EnumSet.of(Trait.MADE_BY_PROGRAM, traits));
  }

  /** Whether it just gives a value, so that an evaluator need do nothing else for it. */
  public boolean isPlain() {
    return !redirects() && !has(Trait.CONTROLS);
  }

  public Control.Transfer transfer(
      List<Value> arguments, Control.Continuation now, Budget budget, World world) {
    arity.check(name, arguments.size());
    return ((Control) code).transfer(arguments, now, budget, world);
  }

  public Value apply(List<Value> arguments, Budget budget, World world) {
    arity.check(name, arguments.size());

    return code.apply(arguments, budget, world);
  }

  @Override
  public Names names() {

    return has(Trait.MADE_BY_PROGRAM)
        ? Names.union(Names.of(name), Names.of(MADE))
        : Names.of(name);
  }

  @Override
  public boolean isData() {
    return false;
  }

  @Override
  public boolean isSame(Value other) {
    return other instanceof Primitive primitive && code.equals(primitive.code);
  }

  @Override
  public String typeName() {
    return Type.ARROW;
  }

  @Override
  public void print(ValueWriter out) {
    out.text(has(Trait.CONTROLS) && has(Trait.MADE_BY_PROGRAM) ? name : "<prim-op " + name + ">");
  }
}
