package lkernel.core.chain;

import lkernel.core.type.Type;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import org.jspecify.annotations.Nullable;

/** The global environment: empty, or one binding in front of an older chain. */
public sealed interface Env {

  int size();

  default Env extend(String name, Value value) {
    return extend(name, value, null);
  }

  default Env extend(String name, Value value, @Nullable Type annotation) {
    return new Binding(new Variable(name, value), annotation, this, size() + 1);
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
  record Binding(Variable variable, @Nullable Type annotation, Env older, int size) implements Env {
    public String name() {
      return variable.name();
    }

    /** Its value now, after any assignments. */
    public Value value() {
      return (Value) variable.read();
    }
  }
}
