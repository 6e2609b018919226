package lkernel.core;

/** Parameters and a body, and no environment: free variables are looked up when it runs. */
public record Closure(Exp.Lambda lambda) implements Value {
  @Override
  public Names names() {
    return lambda.names();
  }
}
