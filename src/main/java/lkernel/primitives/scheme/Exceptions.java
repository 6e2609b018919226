package lkernel.primitives.scheme;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.data.HashWord;
import lkernel.core.data.Struct;
import lkernel.core.data.StructType;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;
import lkernel.primitives.procedures.PrimitiveTable;
import lkernel.syntax.scheme.print.SchemePrinter;
import org.jspecify.annotations.Nullable;

/** {@code raise} and its handlers. An error becomes an exn when a handler is there to see it. */
public final class Exceptions {
  private static final StructType EXN =
      new StructType("exn", null, List.of("message", "continuation-marks"), Set.of());
  private static final StructType FAIL = kind("exn:fail", EXN);
  private static final StructType USER = kind("exn:fail:user", FAIL);
  private static final StructType CONTRACT = kind("exn:fail:contract", FAIL);
  private static final StructType ARITY = kind("exn:fail:contract:arity", CONTRACT);
  private static final StructType DIVISION = kind("exn:fail:contract:divide-by-zero", CONTRACT);

  /**
   * No handler sees a limit, an interrupt, a failed check, or an undefined name, which Racket finds
   * before it runs.
   */
  private static final Map<ErrorKind, StructType> CAUGHT =
      Map.of(
          ErrorKind.USER,
          FAIL,
          ErrorKind.TYPE,
          CONTRACT,
          ErrorKind.ARITY,
          ARITY,
          ErrorKind.DIVISION_BY_ZERO,
          DIVISION);

  private static final int LONGEST_SUBJECT = 250;

  private Exceptions() {}

  private static StructType kind(String name, StructType parent) {
    return new StructType(name, parent, List.of(), Set.of());
  }

  /** Where an exn came from, so that it can still be reported there. */
  private record Origin(@Nullable Failure failure) implements Value.Atom {
    @Override
    public String typeName() {
      return "marks";
    }

    @Override
    public void print(ValueWriter out) {
      out.text("#<continuation-mark-set>");
    }
  }

  static void addTo(PrimitiveTable table) {
    table.addControl(
        "(raise v [barrier?])",
        "Jumps to the nearest with-handlers that has a predicate for v.",
        (args, now) -> raise(args.get(0), now.marks(), args.world()));
    table.addControl(
        "(#%with-handlers clauses body)",
        "Calls the body with these handlers.",
        (args, now) -> new Marker(now, null, args.get(0)).around(args.get(1), args.world()));
    for (StructType type : List.of(EXN, FAIL, USER, CONTRACT, ARITY, DIVISION)) {
      table.add(
          Structs.predicate(type),
          "(" + type.name() + "? v)",
          "Whether v is an exception of that kind.");
    }
    for (StructType type : List.of(EXN, FAIL, USER, CONTRACT)) {
      table.add(
          Structs.constructor(type),
          "(" + type.name() + " message marks)",
          "An exception of that kind.");
      table.alias(type.name(), "make-" + type.name());
    }
    table.add(Structs.accessor(EXN, 0), "(exn-message exn)", "Its message.");
    table.add(
        "(current-continuation-marks)",
        "What an exception's constructor takes after the message.",
        args -> new Origin(null));
    table.add(
        "(#%check-failed format v …)",
        "Fails a check, with a value for each {}.",
        args -> {
          throw Failure.of(
              ErrorKind.CHECK,
              args.string(0),
              args.from(1).stream().map(args.world()::printable).toArray());
        });
    table.add(
        "(#%text v)",
        "A value that a message shows without quotes.",
        args -> new HashWord(new SchemePrinter(args.budget()).displayed(args.get(0))));
    table.declare(Primitive.Trait.OBSERVABLE, "#%check-failed");
    table.declare(Primitive.Trait.CHECKS, "#%check-failed");
  }

  /** How a program goes on after a failure. It throws the failure if the program does not. */
  public static Control.Transfer handle(
      Failure failure, Control.Continuation now, World world, Budget budget) {
    if (failure.kind() == ErrorKind.CHECK && world.evaluator().defers(failure)) {
      world.store().advance("failed checks", 1);
      return new Control.Transfer(null, null, List.of(Value.Constant.VOID));
    }
    StructType type = CAUGHT.get(failure.kind());
    List<Primitive> marks = type == null ? List.of() : now.marks();
    if (type == null || marks.isEmpty()) {
      throw failure;
    }
    return raise(
        type.make(
            List.of(new Value.Str(message(failure, budget)), new Origin(failure)), world.store()),
        marks,
        world);
  }

  /** Programs print the message of a division by zero, so that one is Racket's. */
  private static String message(Failure failure, Budget budget) {
    if (failure.kind() == ErrorKind.DIVISION_BY_ZERO && failure.subjects().size() == 1) {
      return failure.subjects().get(0) + ": division by zero";
    }
    SchemePrinter printer = new SchemePrinter(budget);
    String[] pieces =
        failure.subjects().isEmpty()
            ? new String[] {failure.template()}
            : failure.template().split("\\{}", -1);
    StringBuilder message = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      Object subject = failure.subjects().get(i - 1);
      message
          .append(
              subject instanceof Value value
                  ? printer.print(value, LONGEST_SUBJECT).text()
                  : subject)
          .append(pieces[i]);
    }
    return message.toString();
  }

  private static Control.Transfer raise(Value raised, List<Primitive> marks, World world) {
    if (marks.isEmpty()) {
      throw uncaught(raised);
    }
    Marker nearest = Marker.of(marks.get(0));
    return nearest.before() != null
        ? nearest.leave(world.evaluator().builtin("raise"), raised, world)
        : new Control.Transfer(
            nearest.outside(),
            world.evaluator().builtin("#%handle"),
            List.of(raised, nearest.after()));
  }

  private static Failure uncaught(Value raised) {
    if (!EXN.hasInstance(raised)) {
      return Failure.of(ErrorKind.USER, "uncaught exception: {}", raised);
    }
    Struct exn = (Struct) raised;
    Failure original = exn.get(1) instanceof Origin origin ? origin.failure() : null;
    return original != null
        ? original
        : Failure.of(
            ErrorKind.USER,
            "{}",
            exn.get(0) instanceof Value.Str message ? message.text() : exn.get(0));
  }
}
