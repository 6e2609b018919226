package lkernel.core;

/**
 * Parameters and a body, and no environment: free variables are looked up when it runs. The engine
 * has a subclass that puts off building the term until someone looks at it.
 */
public non-sealed class Closure implements Value {
  private final Exp.Lambda lambda;

  public Closure(Exp.Lambda lambda) {
    this.lambda = lambda;
  }

  public Exp.Lambda lambda() {
    return lambda;
  }

  /** Fails unless there is one argument for each parameter. */
  public final void checkArity(int count) {
    int parameters = lambda.binders().size();
    if (count != parameters) {
      new Arity(parameters, parameters)
          .check(lambda.label() == null ? this : lambda.label(), count);
    }
  }

  @Override
  public final Names names() {
    return asExp().names();
  }

  Exp asExp() {
    return lambda();
  }

  /** One that is put back in a term as the name that it was found under. */
  public static final class Named extends Closure {
    private final Exp.VarRef name;

    public Named(Exp.Lambda lambda, Exp.VarRef name) {
      super(lambda);
      this.name = name;
    }

    @Override
    Exp asExp() {
      return name;
    }
  }
}
