package lkernel.engine;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.engine.code.BytecodeRuntime;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.Entry;
import lkernel.engine.code.EntryPoint;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Neutral;
import lkernel.engine.code.Setup;
import lkernel.primitives.Globals;

/** What the interpreter and the bytecode share during one evaluation. */
final class Run {
  final Engine engine;
  final Calculus calculus;
  final Order order;
  final Globals globals;
  final Budget budget;
  final Setup setup;
  final BytecodeRuntime runtime;

  /** Whether hot procedures get bytecode, and use it. */
  boolean compiles;

  private final List<Instruction> cached = new ArrayList<>();
  private final List<EntryPoint> entered = new ArrayList<>();

  Run(Engine engine, Setup setup) {
    this.engine = engine;
    this.calculus = setup.calculus();
    this.order = setup.order();
    this.globals = setup.globals();
    this.budget = setup.budget();
    this.setup = setup;
    this.compiles =
        ProcedureCompiler.AVAILABLE.isPresent() && order != Order.NORMAL && !calculus.getsStuck();
    this.runtime = new BytecodeRuntime(setup, engine.stackDepth);
  }

  /**
   * A global that no set! is written for stays the same during a run, so each instruction looks it
   * up once.
   */
  Object global(Instruction instruction) {
    Object found = instruction.found;
    if (found == null) {
      Exp.VarRef name = instruction.subject(Exp.VarRef.class);
      found = lookup(name);
      if (globals.isAssignable(name.name())) {
        return found;
      }
      cached.add(instruction);
      instruction.found = found;
    }
    if (found instanceof Delayed) {
      budget.unfold();
    }
    return found;
  }

  private Object lookup(Exp.VarRef variable) {
    Value value = !calculus.getsStuck() ? globals.lookup(variable) : globals.find(variable);
    if (value == null && !calculus.normalises()) {
      throw new Stuck();
    }
    if (value == null) {
      return new Neutral(variable);
    }
    if (value instanceof Unreduced abbreviation) {
      return Delayed.of(abbreviation.term(), null);
    }
    return value instanceof Closure closure ? engine.adopt(closure, setup) : value;
  }

  /** Counts a visit, and tells whether bytecode is to take over. */
  boolean hasBytecode(EntryPoint point) {
    if (compiles && point.entry == Entry.INTERPRETED) {
      warm(point);
    }
    return compiles && point.entry.isCompiled();
  }

  /** Once the point is hot, gives it bytecode that fits the definitions. */
  private void warm(EntryPoint point) {
    if (point.visits++ < engine.callsBeforeCompiling) {
      return;
    }
    Unit unit = engine.unitFor(point, setup);
    point.visits = unit == null ? 0 : engine.callsBeforeCompiling;
    if (unit != null) {
      entered.add(point);
      point.entry = unit.entry();
    }
  }

  /** Forgets what held only for the definitions of this run. */
  void finish() {
    cached.forEach(instruction -> instruction.found = null);
    entered.forEach(point -> point.entry = Entry.INTERPRETED);
  }
}
