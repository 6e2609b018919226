package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Cells for a fresh kernel, with what each must show.
 *
 * <p>{@code --- title} starts one. {@code >>>} starts a cell and {@code ...} continues it. Its
 * standard output, displays and result follow; blank lines do not count, nor does the length of a
 * run of spaces after the indentation. A line {@code ??? words} in their place means that the
 * output holds each word. A last line {@code !!! Name: words} is an error of that name whose
 * traceback holds each word.
 */
public record Transcript(String title, List<Entry> entries) {
  /** A cell, and the lines after it. */
  public record Entry(List<String> code, List<String> expected) {
    public String cell() {
      return String.join("\n", code);
    }

    public void check(Shown shown) {
      List<String> lines = normalised(expected.stream());
      boolean fails = !lines.isEmpty() && lines.get(lines.size() - 1).startsWith("!!! ");
      String[] error =
          fails ? lines.remove(lines.size() - 1).substring(4).split(":? +|:$") : new String[] {""};
      assertThat(shown.error()).as("%s%n%s", cell(), shown.report()).isEqualTo(error[0]);
      if (lines.size() == 1 && lines.get(0).startsWith("??? ")) {
        assertThat(shown.text()).as(cell()).contains(lines.get(0).substring(4).split(" "));
      } else {
        assertThat(String.join("\n", normalised(shown.text().lines())))
            .as(cell())
            .isEqualTo(String.join("\n", lines));
      }
      for (int i = 1; i < error.length; i++) {
        assertThat(shown.report()).as(cell()).contains(error[i]);
      }
    }
  }

  private static List<String> normalised(Stream<String> lines) {
    return lines
        .filter(line -> !line.isBlank())
        .map(line -> line.stripTrailing().replaceAll("(?<=\\S) +", " "))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public static List<Transcript> all() throws IOException {
    return in(Path.of("src/test/resources/transcripts"));
  }

  /** The examples in a page of the manual. */
  public static List<Transcript> inPage(Path page) throws IOException {
    return Pattern.compile("(?s)```transcript\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .flatMap(
            example ->
                parse(page.toString(), ("--- example\n" + example.group(1)).lines().toList())
                    .stream())
        .toList();
  }

  public static List<Transcript> in(Path directory) throws IOException {
    List<Transcript> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.sorted().toList()) {
        all.addAll(parse(file.getFileName().toString(), Files.readAllLines(file)));
      }
    }
    return all;
  }

  public static List<Transcript> parse(String file, List<String> lines) {
    List<Transcript> transcripts = new ArrayList<>();
    List<Entry> entries = null;
    Entry entry = null;
    for (String line : lines) {
      if (line.startsWith("--- ")) {
        entries = new ArrayList<>();
        transcripts.add(new Transcript(file + ": " + line.substring(4), entries));
      } else if (line.startsWith(">>> ")) {
        entry = new Entry(new ArrayList<>(List.of(line.substring(4))), new ArrayList<>());
        entries.add(entry);
      } else if (line.startsWith("... ") || line.equals("...")) {
        entry.code().add(line.substring(Math.min(4, line.length())));
      } else {
        entry.expected().add(line);
      }
    }
    return transcripts;
  }

  public void check(Function<String, Shown> kernel) {
    assertThat(entries).isNotEmpty();
    entries.forEach(entry -> entry.check(kernel.apply(entry.cell())));
  }
}
