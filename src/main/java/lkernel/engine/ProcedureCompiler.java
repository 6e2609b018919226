package lkernel.engine;

import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import lkernel.core.exp.Closure;
import lkernel.engine.code.EntryPoint;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Setup;

/** Compiles hot procedures to the platform's own code. A platform need not have one. */
public interface ProcedureCompiler {
  Optional<ProcedureCompiler> AVAILABLE = ServiceLoader.load(ProcedureCompiler.class).findFirst();

  /** {@code adopt} gives a closure of any origin in the engine's form. */
  Unit compile(EntryPoint point, Setup setup, Function<Closure, FlatClosure> adopt);
}
