package lkernel.primitives.scheme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.data.Several;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.store.Location;
import lkernel.core.text.Words;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.PrimitiveTable;
import lkernel.syntax.Printer;
import lkernel.syntax.scheme.print.SchemePrinter;
import lkernel.terms.control.Continuation;

/** {@code call/cc}, {@code dynamic-wind} and multiple values. */
public final class Continuations {
  /** The code of {@code call/cc}. */
  public static final Control CAPTURE =
      (arguments, now, budget, world) ->
          new Control.Transfer(null, arguments.get(0), List.of(procedure(now, budget)));

  private static final int LONGEST_SHOWN = 100;

  private Continuations() {}

  static void addTo(PrimitiveTable table) {
    table.addControl(
        "(call/cc f)",
        "Calls f with the continuation: a procedure that drops whatever waits then, and gives its argument to what waits now.",
        CAPTURE);
    table.alias(
        "call/cc", "call-with-current-continuation", "call/ec", "call-with-escape-continuation");
    table.addTest(
        "continuation?",
        "a continuation",
        value -> value instanceof Primitive primitive && primitive.code() instanceof Jump);
    table.addControl(
        "(#%wind before body after)",
        "Calls the body, inside a dynamic-wind.",
        (args, now) -> new Marker(now, args.get(0), args.get(2)).around(args.get(1), args.world()));
    for (String printed : List.of(Control.WRITTEN, "#%handled", "#%wound")) {
      table.add(
          "(" + printed + " v)",
          "It stands for what a view has printed, in a reduction that is to be marked.",
          args -> {
            throw Failure.magic("A view has printed this, but only a running program can make it.")
                .hint("Start from the call/cc, with-handlers or dynamic-wind that made it.");
          });
    }
    table.add("(values v …)", "Gives all the values at once.", args -> Several.from(args.values()));
    table.add(
        "(#%values->list result [n])",
        "The list of the values, of which there must be n.",
        args -> {
          List<Value> values = Several.of(args.get(0));
          if (args.count() > 1 && values.size() != args.position(1)) {
            throw Failure.of(
                ErrorKind.ARITY,
                "This takes {}, but was given {}.",
                Words.count(args.position(1), "value"),
                values.size());
          }
          return Pair.list(values);
        });
    table.addControl(
        "(eval datum [namespace])",
        "Evaluates the datum as an expression, among your definitions.",
        (args, now) -> Control.Transfer.call(args.world().evaluator().compile(args.get(0))));
  }

  /** The continuation, as a program gets it. */
  public static Primitive procedure(Control.Continuation target, Budget budget) {
    return procedure(target, target.shown(), new SchemePrinter(budget));
  }

  /** The same continuation for a view, whose name is the given term with its mutable data named. */
  public static Primitive naming(
      Jump jump, Exp shown, Function<Location<?>, String> names, Budget budget) {
    return procedure(jump.target, shown, new SchemePrinter(budget).namingBoxes(names));
  }

  private static Primitive procedure(Control.Continuation target, Object shown, Printer printer) {
    String text =
        shown instanceof String name ? name : printer.print((Exp) shown, LONGEST_SHOWN).text();
    return new Jump(
            target, shown, text.isEmpty() ? "#<continuation>" : "<continuation " + text + ">")
        .procedure;
  }

  /**
   * The code of a continuation. On the way it leaves and enters one dynamic-wind at a time, and is
   * then applied again.
   */
  public static final class Jump implements Control {
    private static final Arity ARITY = new Arity(0, Arity.ANY);
    private static final Set<Primitive.Trait> TRAITS =
        EnumSet.of(
            Primitive.Trait.MADE_BY_PROGRAM, Primitive.Trait.CONTROLS, Primitive.Trait.OBSERVABLE);

    private final Continuation target;
    private final Object shown;
    private final Primitive procedure;

    Jump(Continuation target, Object shown, String name) {
      this.shown = shown;
      this.target = target;
      this.procedure = new Primitive(name, Level.SCHEME, ARITY, name, "", this, TRAITS);
    }

    @Override
    public Object shown() {
      return shown;
    }

    public Continuation target() {
      return target;
    }

    @Override
    public Transfer transfer(List<Value> arguments, Continuation now, Budget budget, World world) {
      Value value = Several.from(arguments);
      List<Primitive> here = winds(now);
      List<Primitive> there = winds(target);
      while (!here.isEmpty()
          && !there.isEmpty()
          && here.get(here.size() - 1).code() == there.get(there.size() - 1).code()) {
        here.remove(here.size() - 1);
        there.remove(there.size() - 1);
      }
      if (!here.isEmpty()) {
        return Marker.of(here.get(0)).leave(procedure, value, world);
      }
      if (there.isEmpty()) {
        return new Transfer(target, null, List.of(value));
      }
      Primitive mark = there.get(there.size() - 1);
      return new Transfer(
          Marker.of(mark).outside(),
          world.evaluator().builtin("#%enter"),
          List.of(requireNonNull(Marker.of(mark).before()), mark, procedure, value));
    }

    private static List<Primitive> winds(Continuation continuation) {
      List<Primitive> all = continuation.marks();
      if (all.isEmpty()) {
        return all;
      }
      List<Primitive> marks = new ArrayList<>(all);
      marks.removeIf(mark -> Marker.of(mark).before() == null);
      return marks;
    }
  }
}
