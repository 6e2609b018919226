package lkernel.jvm.bytecode;

import java.util.List;
import java.util.function.Function;
import java.util.logging.Logger;
import lkernel.core.error.Failure;
import lkernel.core.exp.Closure;
import lkernel.engine.ProcedureCompiler;
import lkernel.engine.Unit;
import lkernel.engine.code.Entry;
import lkernel.engine.code.EntryPoint;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Setup;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * Compiles a procedure as far as the JVM allows. It never fails: the interpreter can run anything.
 */
public final class BytecodeCompiler implements ProcedureCompiler {
  @Override
  public Unit compile(EntryPoint point, Setup setup, Function<Closure, FlatClosure> adopt) {
    // The bytecode's size is known only once it is written, so a second try leaves the callees out.

    for (boolean withCallees : List.of(true, false)) {
      try {
        return new UnitCompiler(setup, adopt, withCallees).compile(point);
      } catch (MethodTooLargeException | ClassTooLargeException | LimitExceededException tooLarge) {
        Logger.getLogger(BytecodeCompiler.class.getName())
            .fine("A unit is too large for the JVM: " + tooLarge);
      } catch (Failure interrupted) {
        throw interrupted;
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        Logger.getLogger(BytecodeCompiler.class.getName())
            .warning("A procedure stays interpreted, since compiling it failed: " + e);
        break;
      }
    }
    return new Unit(Entry.UNCOMPILABLE, setup.variant(), List.of());
  }
}
