package lkernel.jvm.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.chain.Env;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.Unit;
import lkernel.engine.code.BytecodeRuntime;
import lkernel.engine.code.Code;
import lkernel.engine.code.Entry;
import lkernel.engine.code.EntryPoint;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.GatheringEntry;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Setup;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Compiles a hot procedure to a class, together with the global procedures that it calls, so that
 * those calls are direct. The class is hidden, so it is unloaded once the procedure is gone.
 */
final class UnitCompiler {
  static final Type SELF = Type.getObjectType("lkernel/jvm/bytecode/Compiled");
  static final Type OBJECT = Type.getType(Object.class);
  static final Type ENTRY = Type.getType(Entry.class);
  static final Type RUNTIME = Type.getType(BytecodeRuntime.class);
  static final Method UNBOX = Method.getMethod("long unbox(Object)");

  /** These keep a unit quick to compile, and most methods within what the JVM allows. */
  static final int MOST_INSTRUCTIONS = 300;

  private static final int MOST_OPERANDS = 1_200;
  private static final int MOST_PARAMETERS = 20;
  private static final int MOST_METHODS = 24;

  /** This keeps frames small enough for the deepest recursion to fit the JVM's stack. */
  private static final int MOST_SLOTS = 64;

  private record Constant(Object value, Class<?> type) {}

  private final Setup setup;
  private final boolean withCallees;
  private final Function<Closure, FlatClosure> adopt;
  private final List<Procedure> methods = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> constantNumbers = new IdentityHashMap<>();
  private final List<Unit.Assumption> assumptions = new ArrayList<>();

  private final Set<Code> translated = new HashSet<>();
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return OBJECT.getInternalName();
        }
      };

  UnitCompiler(Setup setup, Function<Closure, FlatClosure> adopt, boolean withCallees) {
    this.withCallees = withCallees;
    this.adopt = adopt;
    this.setup = setup;
  }

  Unit compile(EntryPoint root) {
    if (!(root instanceof Code.Stop stop ? canResume(stop) : isCompilable((Procedure) root))) {
      return new Unit(Entry.UNCOMPILABLE, setup.variant(), List.copyOf(assumptions));
    }
    boolean gathers = root instanceof Procedure procedure && procedure.variadic;
    Type parent = gathers ? Type.getType(GatheringEntry.class) : ENTRY;
    writer.visit(V17, ACC_FINAL, SELF.getInternalName(), null, parent.getInternalName(), null);
    if (root instanceof Procedure procedure) {
      Method main = requireNonNull(methodFor(procedure));
      if (!gathers) {
        writeCall(main, procedure.arity);
      }
      writeEnter(main, procedure.arity);
    } else {
      Method main = signature("resume", 1);
      compilerOf(main, 1).compileFrom((Code.Stop) root);
      writeCall(main, 1);
    }
    for (int i = 0; i < methods.size(); i++) {
      Procedure procedure = methods.get(i);
      compilerOf(signature("p" + i, procedure.arity), procedure.arity).compile(procedure);
    }
    writeInitialisers(parent);
    try {
      Object[] data = constants.stream().map(Constant::value).toArray();
      Class<?> compiled =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), data, true)
              .lookupClass();
      return new Unit(
          (Entry) compiled.getDeclaredConstructor().newInstance(),
          setup.variant(),
          List.copyOf(assumptions));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A compiled procedure could not be loaded", e);
    }
  }

  /**
   * A continuation may hold code that a definition has outdated, and only the interpreter runs
   * that.
   */
  private boolean canResume(Code.Stop stop) {
    Procedure procedure = stop.code().procedure;
    return withCallees && code(procedure) == stop.code() && isCompilable(procedure);
  }

  private MethodCompiler compilerOf(Method method, int arity) {
    return new MethodCompiler(
        this,
        new Emitter(new GeneratorAdapter(ACC_STATIC, method, null, null, writer), this, arity));
  }

  Code code(Procedure procedure) {
    Code code = procedure.body(setup);
    if (translated.add(code)) {
      code.redefinableNames.keySet().forEach(name -> global(new Exp.VarRef(name)));
    }
    return code;
  }

  boolean isCompilable(Procedure procedure) {
    Instruction[] instructions = code(procedure).instructions;
    return (withCallees || methods.isEmpty() || methods.contains(procedure))
        && (!procedure.variadic || !setup.isLazy())
        && procedure.arity <= MOST_PARAMETERS
        && code(procedure).slots <= MOST_SLOTS
        && instructions.length + procedure.captured.size() <= MOST_INSTRUCTIONS
        && Stream.of(instructions).mapToInt(instruction -> instruction.operands.length).sum()
            <= MOST_OPERANDS
        && Stream.of(instructions)
            .noneMatch(
                instruction ->
                    (instruction.op == Instruction.Op.FORCE && setup.order() != Order.NEED)
                        || instruction.op == Instruction.Op.SUBSTITUTE);
  }

  /** The static method for a procedure, if this unit can have one. */
  @Nullable Method methodFor(Procedure procedure) {
    if (!methods.contains(procedure) && methods.size() < MOST_METHODS && isCompilable(procedure)) {
      methods.add(procedure);
    }
    return methods.contains(procedure)
        ? signature("p" + methods.indexOf(procedure), procedure.arity)
        : null;
  }

  /** The parameters are those of {@link Entry#call}. */
  static Method signature(String name, int arity) {
    List<Type> parameters = new ArrayList<>(List.of(RUNTIME, OBJECT, Type.INT_TYPE));
    for (int i = 0; i < arity; i++) {
      parameters.addAll(List.of(OBJECT, Type.LONG_TYPE));
    }
    return new Method(name, OBJECT, parameters.toArray(new Type[0]));
  }

  /** Whether a global can change during a run, so that it must be looked up each time. */
  boolean changes(Exp.VarRef variable) {
    return setup.globals().isAssignable(variable.name())
        && setup.globals().defines(variable.name());
  }

  /**
   * The location of a global that is assigned, which the unit then takes for granted. Null if it is
   * not defined.
   */
  @Nullable Variable variable(Exp target) {
    if (!(target instanceof Exp.VarRef name)) {
      return target.variable();
    }
    Env.Binding binding = setup.globals().binding(name.name());
    assumptions.add(new Unit.Assumption(name, binding == null ? null : binding.variable()));
    return binding == null ? null : binding.variable();
  }

  boolean isImported(@Nullable Exp target) {
    return target instanceof Exp.VarRef name && setup.globals().imported(name.name()) != null;
  }

  /** What a global is now, which the unit then takes for granted. */
  @Nullable Value global(Exp.VarRef variable) {
    Value value = setup.globals().find(variable);
    assumptions.add(new Unit.Assumption(variable, value));
    return value instanceof Closure closure ? adopt.apply(closure) : value;
  }

  /** Loads an object from a static final field, which the JIT compiler takes as a constant. */
  void loadConstant(GeneratorAdapter out, Object value, Class<?> type) {
    Integer number = constantNumbers.get(value);
    if (number == null || constants.get(number).type() != type) {
      number = constants.size();
      constants.add(new Constant(value, type));
      constantNumbers.put(value, number);
    }
    out.getStatic(SELF, "c" + number, Type.getType(type));
  }

  private void writeCall(Method main, int arity) {
    GeneratorAdapter call =
        new GeneratorAdapter(ACC_PUBLIC, signature("call", arity), null, null, writer);
    call.loadArgs();
    call.invokeStatic(SELF, main);
    finish(call);
  }

  private void writeEnter(Method main, int arity) {

    Method signature =
        new Method(
            "enter",
            OBJECT,
            new Type[] {RUNTIME, OBJECT, Type.INT_TYPE, Type.getType(Object[].class)});
    GeneratorAdapter enter = new GeneratorAdapter(ACC_PUBLIC, signature, null, null, writer);
    enter.loadArgs(0, 3);
    for (int i = 0; i < arity; i++) {
      enter.loadArg(3);
      enter.push(i);
      enter.arrayLoad(OBJECT);
      enter.dup();
      enter.invokeStatic(ENTRY, UNBOX);
    }
    enter.invokeStatic(SELF, main);
    finish(enter);
  }

  private void writeInitialisers(Type parent) {
    Method noArguments = Method.getMethod("void <init>()");
    GeneratorAdapter constructor = new GeneratorAdapter(0, noArguments, null, null, writer);
    constructor.loadThis();
    constructor.invokeConstructor(parent, noArguments);
    finish(constructor);

    Type handles = Type.getType(MethodHandles.class);
    String lookup = MethodHandles.Lookup.class.getName();
    GeneratorAdapter out =
        new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, writer);
    out.invokeStatic(handles, Method.getMethod(lookup + " lookup()"));
    out.push("_");
    out.push(Type.getType(Object[].class));
    out.invokeStatic(handles, Method.getMethod("Object classData(" + lookup + ", String, Class)"));
    out.checkCast(Type.getType(Object[].class));
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constants.get(i).type());
      writer.visitField(ACC_STATIC | ACC_FINAL, "c" + i, type.getDescriptor(), null, null);
      out.dup();
      out.push(i);
      out.arrayLoad(OBJECT);
      out.checkCast(type);
      out.putStatic(SELF, "c" + i, type);
    }
    finish(out);
  }

  private static void finish(GeneratorAdapter out) {
    out.returnValue();
    out.endMethod();
  }
}
