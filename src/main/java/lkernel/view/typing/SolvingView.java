package lkernel.view.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.type.Type;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.types.Stages;
import lkernel.types.unification.Solving;
import lkernel.view.listing.Worksheet;
import lkernel.view.markup.View;

/** The four stages of {@code %infer}, and the last of them alone for {@code %unify}. */
public record SolvingView(Printer printer, boolean stepwise) {
  private static final int LONGEST = 2_000;
  private static final int LONGEST_EXPRESSION = 200;
  private static final int MOST_IN_A_STATE = 60;

  public View of(Stages stages) {
    List<Worksheet.Entry> variables = new ArrayList<>();
    stages
        .variables()
        .forEach(
            (variable, exp) ->
                variables.add(
                    new Worksheet.Entry(
                        variable.name(), printer.print(exp, LONGEST_EXPRESSION), false)));
    List<Worksheet.Entry> equations = new ArrayList<>();
    stages
        .equations()
        .forEach(
            equation ->
                equations.add(
                    new Worksheet.Entry(
                        Integer.toString(equations.size() + 1), equation(equation), false)));
    List<Worksheet.Section> sections =
        List.of(
            new Worksheet.Section(
                "I renaming",
                List.of(
                    new Worksheet.Entry(
                        "", printer.print(stages.renamed(), Printer.MAX_LENGTH), false))),
            new Worksheet.Section("II type variables", variables, Worksheet.Style.INDEX),
            new Worksheet.Section("III equations", equations));
    Solving solving = stages.solving();
    List<Printout> answer =
        stages.annotated() == null || stages.type() == null
            ? List.of(outcome(solving))
            : List.of(
                printer.print(stages.annotated(), Printer.MAX_LENGTH),
                printer.print(stages.type(), Printer.MAX_LENGTH));
    return new Worksheet(
            sections,
            "IV solving",
            rows(solving),
            solving.failed() ? "" : outcome(solving).text(),
            answer,
            stepwise)
        .view();
  }

  /** Plain text has the answer alone. */
  public View of(Solving solving) {
    View steps =
        new Worksheet(List.of(), "", rows(solving), "", List.of(outcome(solving)), stepwise).view();
    return new View(outcome(solving).text(), steps.html(), steps.latex());
  }

  private Printout outcome(Solving solving) {
    List<Printout> bindings = new ArrayList<>();
    solving
        .substitution()
        .forEach((variable, type) -> bindings.add(equation(new Solving.Sides(variable, type))));
    return solving.reason().map(this::conflict).orElse(Printout.joined("{", bindings, ",", "}"));
  }

  private Printout conflict(Solving.Conflict conflict) {
    Type left = conflict.equation().left();
    Type right = conflict.equation().right();
    boolean reversed = conflict.isCircle() && !(left instanceof Type.Variable);
    List<Printout> sides =
        List.of(
            printer.print(reversed ? right : left, LONGEST),
            printer.print(reversed ? left : right, LONGEST));
    return Printout.joined(
        "no unifier: ", sides, conflict.isCircle() ? " occurs in" : " can never be", "");
  }

  private List<Worksheet.Row> rows(Solving solving) {
    List<Worksheet.Row> rows = new ArrayList<>();
    Map<Type, Type> before = Map.of();
    for (Solving.Row row : solving.rows()) {
      Map<Type, Type> earlier = before;
      boolean fails = row.action() == Solving.Action.CLASH || row.action() == Solving.Action.CIRCLE;
      rows.add(
          new Worksheet.Row(
              rows.size() + 1,
              equation(row.equation()),
              "; "
                  + row.action().name().toLowerCase(Locale.ROOT)
                  + (row.bound() == null ? "" : " " + row.bound().name()),
              fails,
              () -> state(row, earlier)));
      before = row.substitution();
    }
    return rows;
  }

  private List<Worksheet.Section> state(Solving.Row row, Map<Type, Type> before) {
    List<Solving.Sides> queue = row.remaining();
    Stream<Worksheet.Entry> remaining =
        IntStream.range(0, queue.size())
            .mapToObj(
                i ->
                    new Worksheet.Entry(
                        "", equation(queue.get(i)), i >= queue.size() - row.added()));
    Stream<Worksheet.Entry> bindings =
        row.substitution().entrySet().stream()
            .map(
                binding ->
                    new Worksheet.Entry(
                        "",
                        equation(new Solving.Sides(binding.getKey(), binding.getValue())),
                        !binding.getValue().equals(before.get(binding.getKey()))));
    return List.of(
        section("remaining", remaining, queue.size()),
        section("substitution", bindings, row.substitution().size()));
  }

  private static Worksheet.Section section(
      String heading, Stream<Worksheet.Entry> entries, int count) {
    String part = count > MOST_IN_A_STATE ? ", the first " + MOST_IN_A_STATE + " of " + count : "";
    return new Worksheet.Section(
        heading + (count == 0 ? ": none" : part), entries.limit(MOST_IN_A_STATE).toList());
  }

  private Printout equation(Solving.Sides equation) {
    return Printout.joined(
        "",
        List.of(printer.print(equation.left(), LONGEST), printer.print(equation.right(), LONGEST)),
        " =",
        "");
  }
}
