package lkernel.core.primitive;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Abort;
import lkernel.core.type.Type;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/**
 * A built-in procedure.
 *
 * @param usage a sample call, such as {@code (cons a b)}
 */
public record Primitive(String name, Level level, Arity arity, String usage, String help, Code code)
    implements Value {

  /** What a primitive computes. It throws {@link Abort} to fail. */
  @FunctionalInterface
  public interface Code {
    Value apply(List<Value> arguments, Budget budget, World world);
  }

  /**
   * The code of a primitive that calls a procedure. It gives a list of that and its arguments, and
   * the evaluator makes the call.
   */
  public interface Redirection extends Code {}

  public boolean redirects() {
    return code instanceof Redirection;
  }

  /** The same under a name that no variable can have, for where one hides its own. */
  public Primitive unhidden() {
    return new Primitive("#%" + name, level, arity, usage, help, code);
  }

  public Value apply(List<Value> arguments, Budget budget, World world) {
    arity.check(name, arguments.size());

    return code.apply(arguments, budget, world);
  }

  @Override
  public Names names() {
    return Names.of(name);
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
    out.text("<prim-op " + name + ">");
  }
}
