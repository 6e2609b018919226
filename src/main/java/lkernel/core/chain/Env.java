package lkernel.core.chain;

import lkernel.core.Value;
import lkernel.core.Variable;

/** The global environment: empty, or one binding in front of an older chain. */
public sealed interface Env {

  int size();

  default Env extend(String name, Value value) {
    return new Binding(new Variable(name, value), this, size() + 1);
  }

  /** The end of every chain. */
  enum Empty implements Env {
    ENV;

    @Override
    public int size() {
      return 0;
    }
  }

  /** A binding, which shadows any older one of the same name. */
  record Binding(Variable variable, Env older, int size) implements Env {
    public String name() {
      return variable.name();
    }

    /** Its value now, after any assignments. */
    public Value value() {
      return (Value) variable.read();
    }
  }
}
