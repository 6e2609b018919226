package lkernel.core.exp;

import static java.util.Objects.requireNonNull;

import lkernel.core.primitive.Arity;
import lkernel.core.text.Heading;
import lkernel.core.value.Frame;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * A procedure that a lambda made. This class is the substitution model's: a lambda with values put
 * in it, and no environment. The engine and the environment model have subclasses that keep the
 * lambda as it was written, and build this one when asked.
 */
public class Closure implements TermValue {
  /** A subclass leaves it null until {@link #lambda} is first asked for. */
  protected Exp.@Nullable Lambda substituted;

  public Closure(Exp.Lambda lambda) {
    this();
    substituted = lambda;
  }

  protected Closure() {
    Platform.CURRENT.allocated(3 * Platform.OBJECT_BYTES);
  }

  public Exp.Lambda lambda() {
    return requireNonNull(substituted);
  }

  /** A lambda with its heading, which takes no work to find. */
  protected Exp.Lambda source() {
    return lambda();
  }

  /** The lambda whose variables are in {@link #frame}. */
  public Exp.Lambda written() {
    return lambda();
  }

  public Frame frame() {
    return Frame.GLOBAL;
  }

  public final Heading heading() {
    return source().heading();
  }

  /** Fails unless there is one argument for each parameter. */
  public final void checkArity(int count) {
    Exp.Lambda lambda = source();
    if (count != lambda.required()) {
      arity().check(lambda.label() == null ? this : lambda.label(), count);
    }
  }

  public final Arity arity() {
    return new Arity(source().required(), heading().variadic() ? Arity.ANY : source().required());
  }

  @Override
  public Exp term() {
    return lambda();
  }

  /**
   * A stand-in that is only printed: its parameters and body between two texts, or else the first
   * text alone.
   */
  public static final class Captioned extends Closure {
    public final String before;
    public final @Nullable String after;

    public Captioned(Exp.Lambda lambda, String before, @Nullable String after) {
      super(lambda);
      this.before = before;
      this.after = after;
    }
  }

  /** A global procedure that a step shows by its name, and not as its lambda. */
  public static final class Named extends Closure {
    private final Exp.VarRef name;

    public Named(Exp.Lambda lambda, Exp.VarRef name) {
      super(lambda);
      this.name = name;
    }

    @Override
    public Exp term() {
      return name;
    }
  }
}
