package lkernel.jvm.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.text.Span;
import lkernel.engine.code.Code;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * The seldom-run end of a method: slow cases, and the ways to hand its frame to the interpreter.
 */
final class Exits {
  private static final String SPAN_NAME = Span.class.getName();

  /** The local that says where the last call by jumping was made. */
  final int site;

  private final Emitter emit;
  private final GeneratorAdapter out;
  private final Counters counters;
  private final Deque<Runnable> unwritten = new ArrayDeque<>();

  /** For each height, the code that saves so many slots and returns null. */
  private final List<Label> savers = new ArrayList<>();

  Exits(Emitter emit, Counters counters) {
    this.emit = emit;
    this.out = emit.out;
    this.counters = counters;
    site = out.newLocal(Type.getType(Span.class));
  }

  /** Gives up before the method has done anything. */
  Label decline() {
    return saver(0);
  }

  /** Hands the frame over at the given instruction. */
  Label stop(Code.Stop here) {
    return later(
        here,
        () -> {
          emit.runtime();
          emit.constant(here, Code.Stop.class);
          out.loadLocal(site);
          counters.load();
          emit.invokeRuntime(
              "void stopAt(" + Code.Stop.class.getName() + ", " + SPAN_NAME + ", long)");
          out.goTo(saver(here.instruction().height));
        });
  }

  Label stopAfterTailCall(Code.Stop here) {
    return later(
        here,
        () -> {
          emit.runtime();
          emit.constant(here.instruction().span, Span.class);
          out.loadLocal(site);
          emit.invokeRuntime("boolean replacedBy(" + SPAN_NAME + ", " + SPAN_NAME + ")");
          out.ifZCmp(GeneratorAdapter.EQ, stop(here));

          out.goTo(saver(0));
        });
  }

  /** The label of code that goes after everything else. */
  Label later(Code.Stop here, Runnable write) {
    Label label = out.newLabel();
    unwritten.add(
        () -> {
          emit.use(here.code());
          out.mark(label);
          write.run();
        });
    return label;
  }

  void write() {
    emit.startRareCode();
    while (!unwritten.isEmpty()) {
      unwritten.pop().run();
    }
    for (int slot = savers.size() - 1; slot > 0; slot--) {
      out.mark(savers.get(slot));
      emit.runtime();
      out.push(slot - 1);
      emit.both(slot - 1);
      emit.invokeRuntime("void save(int, Object, long)");
    }
    out.mark(saver(0));
    out.push((String) null);
    out.returnValue();
  }

  private Label saver(int height) {
    while (savers.size() <= height) {
      savers.add(out.newLabel());
    }
    return savers.get(height);
  }
}
