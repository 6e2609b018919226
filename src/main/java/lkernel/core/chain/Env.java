package lkernel.core.chain;

import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import org.jspecify.annotations.Nullable;

/** The global environment: empty, or one binding in front of an older chain. */
public sealed interface Env {
  int size();

  default Env extend(String name, Value value) {
    return extend(new Form.Define(name, Exp.of(value)), value);
  }

  default Env extend(Form.Define definition, Value value) {
    return new Binding(new Variable(definition.name(), value), definition, this, size() + 1);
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
  record Binding(Variable variable, Form.Define definition, Env older, int size) implements Env {
    public String name() {
      return variable.name();
    }

    /** Its value now, after any assignments. */
    public Value value() {
      return (Value) variable.read();
    }

    /** The module's variable that this name stands for; null if it is a variable of its own. */
    public @Nullable String imported() {
      return definition.kind() == Form.Define.Kind.IMPORT ? Exp.nameOf(definition.exp()) : null;
    }
  }
}
