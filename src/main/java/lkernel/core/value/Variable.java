package lkernel.core.value;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * The location of a variable that is global, is assigned, or is bound by letrec. It is empty until
 * letrec has given it a value.
 */
public final class Variable extends Location<Held> implements Held {
  private final String name;
  private final boolean assignable;

  /** {@code assignable} says whether any set! can reach it. */
  public Variable(String name, boolean assignable, @Nullable Held content, Store store) {
    super(store, content);
    this.name = name;
    this.assignable = assignable;
  }

  /** The location of a global definition. */
  public Variable(String name, Value value) {
    super(value);
    this.name = name;
    this.assignable = true;
  }

  @Override
  public String name() {
    return name;
  }

  public boolean isAssignable() {
    return assignable;
  }

  /** Its content: a value or an operand. It fails if there is none yet. */
  public Held read() {
    Held content = value();
    if (content == null) {
      throw Failure.of(ErrorKind.UNBOUND, "{} is used before it has a value.", name)
          .hint(
              "letrec evaluates its expressions from left to right. Only a lambda's body can use a later variable.");
    }
    return content;
  }
}
