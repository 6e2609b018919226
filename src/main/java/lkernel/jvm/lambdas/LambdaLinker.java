package lkernel.jvm.lambdas;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build, which gives each of our lambdas in the jar a class. Otherwise every kernel
 * would link each at its first use, and that is a sixth of all that a short notebook costs. The jar
 * works without this step.
 */
public final class LambdaLinker {
  /**
   * The JIT compiler takes what these capture as constants, but only in a class that the JVM made.
   */
  private static final String INTRINSICS = "lkernel/engine/intrinsic/";

  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, byte[]> linked = new TreeMap<>();

  private LambdaLinker() {}

  /** Takes the jar, and changes it in place. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
        Stream<Path> files = Files.walk(jar.getPath("lkernel"))) {
      List<byte[]> compiled = new ArrayList<>();
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        compiled.add(Files.readAllBytes(file));
      }
      for (Map.Entry<String, byte[]> each : link(compiled).entrySet()) {
        Files.write(jar.getPath(each.getKey() + ".class"), each.getValue());
      }
    }
  }

  /**
   * The classes with those of their lambdas, by their internal names. Each nest must be given
   * whole.
   */
  static Map<String, byte[]> link(List<byte[]> compiled) {
    LambdaLinker linker = new LambdaLinker();
    for (byte[] bytes : compiled) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      linker.classes.put(node.name, node);
    }
    linker.classes.values().forEach(linker::linkLambdasOf);
    for (ClassNode node : linker.classes.values()) {
      ClassWriter writer = new ClassWriter(0);
      node.accept(writer);
      linker.linked.put(node.name, writer.toByteArray());
    }
    return linker.linked;
  }

  private void linkLambdasOf(ClassNode owner) {
    String host = requireNonNullElse(owner.nestHostClass, owner.name);
    int count = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && canBeLinked(site, owner)) {
          String name = owner.name + "$$Linked" + count++;
          LambdaClass lambda =
              new LambdaClass(
                  Type.getObjectType(name),
                  new Method("$of", site.desc),
                  new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor()),
                  (Type) site.bsmArgs[2],
                  (Handle) site.bsmArgs[1]);
          linked.put(name, lambda.bytes(host));
          requireNonNull(classes.get(host)).visitNestMember(name);
          method.instructions.set(
              site,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC, name, lambda.factory().getName(), site.desc));
        }
      }
    }
  }

  /**
   * A lambda that needs bridges or marker interfaces has another factory, and is left to the JVM.
   */
  private static boolean canBeLinked(InvokeDynamicInsnNode site, ClassNode owner) {
    return site.bsm.getName().equals("metafactory")
        && (site.desc.startsWith("()") || !owner.name.startsWith(INTRINSICS));
  }
}
