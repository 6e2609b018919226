package lkernel.engine.code;

import java.util.Arrays;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.store.Store;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.intrinsic.Intrinsic;
import lkernel.engine.intrinsic.ListIntrinsics;
import lkernel.primitives.Globals;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a run depends on besides its expression.
 *
 * @param keepsFrames whether closures and operands keep the frames of the environment model
 * @param serial tells this run from all others, without keeping its definitions alive
 */
public record Setup(
    Calculus calculus,
    Order order,
    Globals globals,
    Budget budget,
    World world,
    boolean keepsFrames,
    Translation translation,
    long serial) {
  /** Makes the code of a procedure when it first runs. */
  public interface Translation {
    Code of(Procedure procedure, List<String> parameters, Exp body, Setup setup);
  }

  /** Whether operands are passed unevaluated. */
  public boolean isLazy() {
    return order != Order.APPLICATIVE;
  }

  public Store store() {
    return world.store();
  }

  /** Tries the intrinsic first. It may keep the array. */
  public Object apply(Primitive primitive, @Nullable Intrinsic intrinsic, Object[] arguments) {
    Object quick = intrinsic == null ? null : intrinsic.apply(arguments, store());
    return quick != null ? quick : apply(primitive, arguments);
  }

  /** Runs a primitive's own code, for the cases that its {@link Intrinsic} leaves out. */
  public Value apply(Primitive primitive, Object[] arguments) {

    budget.poll();
    return primitive.apply(values(arguments), budget, world);
  }

  /** A value for each parameter of a procedure that accepts these arguments. */
  public Object[] parameters(Procedure procedure, Object[] arguments) {
    if (!procedure.variadic) {
      return arguments;
    }
    int required = procedure.required();
    Object[] parameters = new Object[required + 1];

    for (int i = 0; i < required; i++) {
      parameters[i] = arguments[i];
    }
    parameters[required] =
        isLazy() && required < arguments.length
            ? Delayed.listOf(
                Arrays.copyOfRange(arguments, required, arguments.length),
                order == Order.NEED ? new Thunk(store()) : null)
            : ListIntrinsics.listFrom(arguments, required);
    return parameters;
  }

  /** Slots that are known to hold values, without checking each. */
  @SuppressWarnings("unchecked")
  public static List<Value> values(Object[] slots) {
    return (List<Value>) (List<?>) Arrays.asList(slots);
  }

  /** Carries out an instruction that works on the store or on frames. */
  public Object perform(Instruction instruction, Object[] operands) {
    return switch (instruction.op) {
      case LOCATE ->
          new Variable(
              instruction.subject(Instruction.Declared.class).name(),
              instruction.subject(Instruction.Declared.class).assignable(),
              operands.length == 0 ? null : (Held) operands[0],
              store());

      case ASSIGN -> {
        store()
            .assign(
                operands.length == 2
                    ? (Variable) operands[1]
                    : globals.target(instruction.subject(Exp.class)),
                (Value) operands[0]);
        yield Value.Constant.VOID;
      }
      case FRAME ->
          new Frame(
              instruction.subject(Frame.Shape.class),
              Arrays.copyOfRange(operands, 1, operands.length),
              (Frame) operands[0]);
      default -> throw new IllegalArgumentException(instruction.op + " needs the interpreter");
    };
  }

  /**
   * Gives a delayed operand a thunk, so that it is evaluated at most once. The name of a function
   * gets none, so that it still prints as that name.
   */
  public Object share(Object given) {
    Object operand = own(given);
    return operand instanceof Delayed delayed
            && delayed.thunk == null
            && !(delayed.procedure.isName && namesFunction(delayed.procedure))
        ? new Delayed(delayed.procedure, delayed.captured, new Thunk(store()))
        : operand;
  }

  private boolean namesFunction(Procedure operand) {
    Exp source = globals.resolve(operand.source);
    return source.asValue() instanceof Primitive
        || (globals.steadyFunction(source) != null
            && !operand.captured.contains(Exp.nameOf(source)));
  }

  /** What a slot holds, with an operand of another evaluator's in the engine's form. */
  public Object own(Object held) {
    boolean isForeign =
        held instanceof Delayed own ? keepsFrames && own.lacksFrames() : held instanceof Operand;
    return isForeign ? Delayed.adopted((Operand) held) : held;
  }

  /** Which translation of a procedure fits this run. */
  @SuppressWarnings("EnumOrdinal") // An array lookup, since every interpreted call makes one.
  public int variant() {
    return 2 * order.ordinal() + (keepsFrames ? 1 : 0);
  }
}
