package lkernel.view;

import java.util.IdentityHashMap;
import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.semantics.Note;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;

/** Prints the terms of one view, each once for all its forms, and shorter the more there are. */
final class Terms {
  private static final int SHORTEST = 300;
  private static final int LONGEST = 20_000;
  private static final int TOTAL = 300_000;

  private final Printer printer;
  private final int length;
  private final IdentityHashMap<Object, Printout> printed = new IdentityHashMap<>();

  Terms(Printer printer, long count) {
    this.printer = printer;
    this.length = (int) Math.max(SHORTEST, Math.min(LONGEST, TOTAL / Math.max(1, count)));
  }

  Printout of(Exp exp) {
    return printed.computeIfAbsent(exp, key -> printer.print(exp, length));
  }

  Printout of(Value value) {
    return printed.computeIfAbsent(value, key -> printer.print(value, length));
  }

  List<String> of(List<Note> notes) {
    return Wording.notes(notes, printer);
  }
}
