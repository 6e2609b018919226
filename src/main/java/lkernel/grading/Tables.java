package lkernel.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.magics.exercises.Gradebook;
import lkernel.view.listing.Table;

/** The marks of a class, for a spreadsheet and for the terminal. There is at least one report. */
public final class Tables {
  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("question", Table.Content.WORDS),
              new Table.Column("mean", Table.Content.NUMBERS),
          new Table.Column("of", Table.Content.NUMBERS),
              new Table.Column("commonest reason", Table.Content.WORDS));

  private Tables() {}

  /** Excel reads it as UTF-8 only if it starts with a byte order mark. */
  public static String csv(List<Report> reports) {
    StringBuilder csv = new StringBuilder("\uFEFF");
    csv.append(
        row(
            "student",
            reports.get(0).lines().stream().map(line -> heading(line.question().name())),
            "total",
            "note"));
    for (Report report : reports) {
      csv.append(
          row(
              text(report.student()),
              report.lines().stream().map(line -> Gradebook.decimal(line.earned())),
              Gradebook.decimal(report.total()),
              text(String.join(" ", report.notes()))));
    }
    return csv.toString();
  }

  private static String row(String student, Stream<String> marks, String total, String note) {
    return String.join(",", student, marks.collect(Collectors.joining(",")), total, note) + "\r\n";
  }

  /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
  private static String text(String text) {
    String plain = text.matches("(?s)\\s*[=+@\t\r-].*") ? "'" + text : text;
    return plain.matches("[^\",;\r\n]*") ? plain : '"' + plain.replace("\"", "\"\"") + '"';
  }

  public static String summary(List<Report> reports) {
    List<List<Table.Entry>> rows = new ArrayList<>();
    for (int i = 0; i < reports.get(0).lines().size(); i++) {
      int index = i;
      List<Report.Line> lines = reports.stream().map(report -> report.lines().get(index)).toList();
      Gradebook.Entry question = lines.get(0).question();
      rows.add(
          Stream.of(
                  question.name(),
                  mean(lines.stream().map(Report.Line::earned).toList()),
                  Gradebook.decimal(question.points()),
                  commonestReason(lines))
              .map(Table.Entry::of)
              .toList());
    }
    long noted = reports.stream().filter(report -> !report.notes().isEmpty()).count();
    return new Table(
            COLUMNS,
            rows,
            Words.count(reports.size(), "submission")
                + ", with a mean of "
                + mean(reports.stream().map(Report::total).toList())
                + " of "
                + Gradebook.decimal(reports.get(0).most())
                + "."
                + (noted == 0 ? "" : " Read the note of " + Words.number(noted) + " in the CSV."))
        .view()
        .text();
  }

  private static String mean(List<BigDecimal> marks) {
    return marks.stream()
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(marks.size()), 2, RoundingMode.HALF_UP)
        .toPlainString();
  }

  /** By its first sentence, on whatever line it was found. */
  private static String commonestReason(List<Report.Line> lines) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    lines.stream()
        .map(Report.Line::reason)
        .filter(reason -> !reason.isEmpty())
        .forEach(
            reason ->
                counts.merge(
                    Words.cut(
                        reason
                            .replaceFirst("^Line \\d+: ", "")
                            .replaceFirst("^Line \\d+", "A line")
                            .replaceFirst("(?s)(?<=\\.) [A-Z].*", "")
                            .replaceAll("\\p{Cc}", " "),
                        100),
                    1,
                    Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(most -> most.getKey() + " (" + most.getValue() + ")")
        .orElse("");
  }

  /** No two columns may have one name, since a gradebook imports them by their names. */
  private static String heading(String question) {
    return text(question.matches("(?i)student|total|note") ? "question " + question : question);
  }
}
