package lkernel.jvm.lambdas;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The class that the JVM would make for one lambda.
 *
 * @param factory takes what the lambda captures, and gives the instance
 * @param method that of the functional interface, with its erased types
 * @param declared the same with the type arguments put in
 */
record LambdaClass(Type self, Method factory, Method method, Type declared, Handle body) {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String ONLY = "only";

  /** It joins the nest, since the body is private. */
  byte[] bytes(String nestHost) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {factory.getReturnType().getInternalName()};
    writer.visit(
        Opcodes.V17,
        ACC_FINAL | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        interfaces);
    writer.visitNestHost(nestHost);
    writeConstructor(writer);
    writeFactory(writer);
    writeMethod(writer);
    return writer.toByteArray();
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, factory.getArgumentTypes());
  }

  private void writeConstructor(ClassWriter writer) {
    GeneratorAdapter out = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, writer);
    out.loadThis();
    out.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    Type[] captured = factory.getArgumentTypes();
    for (int i = 0; i < captured.length; i++) {
      writer.visitField(ACC_PRIVATE | ACC_FINAL, "c" + i, captured[i].getDescriptor(), null, null);
      out.loadThis();
      out.loadArg(i);
      out.putField(self, "c" + i, captured[i]);
    }
    finish(out);
  }

  /** A lambda that captures nothing has one instance, as on the JVM. */
  private void writeFactory(ClassWriter writer) {
    GeneratorAdapter out = new GeneratorAdapter(ACC_STATIC, factory, null, null, writer);
    if (factory.getArgumentTypes().length > 0) {
      construct(out);
    } else {
      writer.visitField(ACC_STATIC | ACC_FINAL, ONLY, self.getDescriptor(), null, null);
      GeneratorAdapter once =
          new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, writer);
      construct(once);
      once.putStatic(self, ONLY, self);
      finish(once);
      out.getStatic(self, ONLY, self);
    }
    finish(out);
  }

  private void construct(GeneratorAdapter out) {
    out.newInstance(self);
    out.dup();
    out.loadArgs();
    out.invokeConstructor(self, constructor());
  }

  private void writeMethod(ClassWriter writer) {
    GeneratorAdapter out = new GeneratorAdapter(ACC_PUBLIC, method, null, null, writer);
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (constructs) {
      out.newInstance(owner);
      out.dup();
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type[] captured = factory.getArgumentTypes();
    for (int i = 0; i < captured.length; i++) {
      out.loadThis();
      out.getField(self, "c" + i, captured[i]);
    }
    Type[] given = declared.getArgumentTypes();
    for (int i = 0; i < given.length; i++) {
      out.loadArg(i);
      convert(out, method.getArgumentTypes()[i], given[i]);
      convert(out, given[i], wanted.get(captured.length + i));
    }
    out.visitMethodInsn(
        opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    // A method may return with a value left on its stack.
    if (!method.getReturnType().equals(Type.VOID_TYPE)) {
      convert(out, constructs ? owner : Type.getReturnType(body.getDesc()), method.getReturnType());
    }
    finish(out);
  }

  private int opcode() {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> throw new IllegalArgumentException("No lambda class can call " + body);
    };
  }

  private static void convert(GeneratorAdapter out, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      out.cast(from, to);
    } else if (isPrimitive(from)) {
      out.valueOf(from);
    } else if (isPrimitive(to)) {
      // A Character is the one box that widens to a number without being a Number.
      Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
      out.unbox(unboxed);
      out.cast(unboxed, to);
    } else if (!from.equals(to)) {
      out.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static void finish(GeneratorAdapter out) {
    out.returnValue();
    out.endMethod();
  }
}
