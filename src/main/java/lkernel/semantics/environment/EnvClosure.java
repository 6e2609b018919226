package lkernel.semantics.environment;

import java.util.LinkedHashMap;
import java.util.Map;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;

/** A closure of the environment model: a lambda, and the environment in which it was evaluated. */
final class EnvClosure extends Closure {
  private final Frame frame;
  private final Exp.Lambda written;

  EnvClosure(Exp.Lambda written, Frame frame) {
    this.written = written;
    this.frame = frame;
  }

  @Override
  public Exp.Lambda written() {
    return written;
  }

  @Override
  protected Exp.Lambda source() {
    return written;
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Exp.Lambda lambda() {
    if (substituted == null) {
      substituted = (Exp.Lambda) substitute(written(), frame);
    }
    return substituted;
  }

  /** The term that means, with no environment, what the expression means in this one. */
  static Exp substitute(Exp exp, Frame frame) {
    Map<String, Exp> bindings = new LinkedHashMap<>();
    for (String name : exp.names().list()) {
      Held held = frame.find(name);
      if (held != null) {
        bindings.put(name, Exp.standingFor(held));
      }
    }
    return new Substitution(bindings).applyTo(exp, Renaming.NEEDED, Budget.unlimited()).result();
  }
}
