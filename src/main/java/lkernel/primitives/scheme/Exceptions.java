package lkernel.primitives.scheme;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.data.Label;
import lkernel.core.data.Struct;
import lkernel.core.data.StructType;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.program.Call;
import lkernel.core.text.Span;
import lkernel.core.value.Names;
import lkernel.core.value.Pair;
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
    public boolean isData() {
      return false;
    }

    /** It has list among them, as does every value that a call must spell. */
    @Override
    public Names names() {
      return Names.of("list");
    }

    @Override
    public Construction construction() {
      return new Construction("current-continuation-marks", List.of());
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
        "(#%with-handlers body clause …)",
        "Calls the body with handlers, each a pair of a predicate and a procedure.",
        (args, now) ->
            args.count() == 1
                ? Control.Transfer.call(args.get(0))
                : new Marker(
                        now,
                        null,
                        Pair.list(
                            args.from(1).stream()
                                .flatMap(
                                    clause ->
                                        clause instanceof Pair pair
                                            ? pair.parts().stream()
                                            : Stream.of(clause))
                                .toList()))
                    .around(args.get(0), args.world()));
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
        args -> new Label(new SchemePrinter(args.budget()).displayed(args.get(0))));
    table.declare(Primitive.Trait.OBSERVABLE, "#%check-failed");
    table.declare(Primitive.Trait.CHECKS, "#%check-failed");
  }

  /** How a program goes on after a failure. It throws the failure if the program does not. */
  public static Control.Transfer handle(
      Failure thrown, Control.Continuation now, World world, Budget budget) {
    Failure failure = isCheckOfTheLibrary(thrown) ? thrown.during(null) : thrown;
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

  /** Its pending calls are the library's own, and would tell a student nothing. */
  private static boolean isCheckOfTheLibrary(Failure failure) {
    Call call = failure.kind() == ErrorKind.CHECK ? Call.pendingAt(failure) : null;
    Span written = call == null ? null : call.procedure().span();
    return written != null
        && failure.span() != null
        && !written.source().name().equals(failure.span().source().name());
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
            Pair.items(new Pair(raised, nearest.after())));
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
