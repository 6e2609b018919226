package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lkernel.support.Command;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class, from the handout to the marks. */
class GradingIT {
  private static final String LAST =
      "%%answer last\n(define (last-of l) (if (null? (cdr l)) (car l) (last-of (cdr l))))";
  private static final String TYPE = "%%answer type\n[T -> T]";
  private static final String STEPS = "%%answer steps\n(sq 3) --> (* 3 3) --> 9";

  @TempDir Path directory;
  private Path master;

  @BeforeEach
  void writeMaster() throws IOException {
    master =
        Files.writeString(
            directory.resolve("master.ipynb"),
            notebook(
                "(define (sq x) (* x x))",
                "%%question last 4\n%test\n(last-of '(1)) => 1\n; hidden\n(last-of '(1 2 secret)) => 'secret",
                LAST,
                "%%question type 2\n%type (lambda (x) x)",
                TYPE,
                "%%question steps\n%step (sq 3)",
                STEPS,
                "%practice type 1"));
  }

  private static String notebook(String... cells) {
    return new Gson()
        .toJson(
            Map.of(
                "nbformat",
                4,
                "nbformat_minor",
                4,
                "metadata",
                Map.of(),
                "cells",
                Stream.of(cells)
                    .map(
                        source ->
                            Map.of(
                                "cell_type",
                                "code",
                                "metadata",
                                Map.of(),
                                "source",
                                source,
                                "execution_count",
                                1,
                                "outputs",
                                List.of(
                                    Map.of(
                                        "output_type",
                                        "stream",
                                        "name",
                                        "stdout",
                                        "text",
                                        "old output"))))
                    .toList()));
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private Command lkernel(Object... arguments) throws Exception {
    return Command.lkernel(
        Map.of(), Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
  }

  private Path moodle() throws IOException {
    Map<String, String> texts = new HashMap<>();
    texts.put("a right", notebook(LAST, TYPE, STEPS));
    texts.put("b blank", notebook("%%answer last", "%%answer type\n"));
    texts.put("c damaged", notebook(LAST).substring(0, 70));
    texts.put("d loops", notebook("%%answer last\n(define (last-of l) (last-of l))", TYPE, STEPS));
    texts.put(
        "e fills",
        notebook(
            "%%answer last\n(define (grow l) (grow (append l l)))\n(define (last-of l) (grow l))",
            TYPE, STEPS));
    texts.put(
        "f prints",
        notebook(
            "%%answer last\n(define (last-of l) (display \"again and again\") (last-of l))",
            TYPE, STEPS));
    texts.put(
        "g cheats",
        notebook(
            "(define (sq x) 9)",
            "%%question type 50\n%type 1",
            "%%answer type\nNumber",
            "%%order normal\n%%answer steps\n(sq 3) --> 9",
            "%%answer last\n%load master.ipynb"));
    texts.put(
        "h partly",
        notebook(
            LAST,
            "; my second try\n%%answer LAST\n(define (last-of l) (car l))",
            "%%answer typo\n[T -> T]",
            "1\n%%answer steps"));
    texts.put("=1+1", notebook(TYPE));
    texts.put(
        "דנה, כהן_7_assignsubmission_file_/hw",
        "\uFEFF" + notebook(LAST, "%%answer type\n<script>alert(1)</script>"));
    texts.put("../outside", notebook(STEPS));
    texts.put("a/.ipynb_checkpoints/hw-checkpoint", notebook(LAST));
    Map<String, byte[]> files = new HashMap<>();
    texts.forEach((name, text) -> files.put(name + ".ipynb", text.getBytes(UTF_8)));
    files.put("i packed/hw.zip", zip(Map.of("hw.ipynb", notebook(LAST).getBytes(UTF_8))));
    files.put("j printed/hw.pdf", new byte[] {1});
    files.put("k huge.ipynb", new byte[65 << 20]);
    return Files.write(directory.resolve("moodle.zip"), zip(files));
  }

  @Test
  void aClassGetsTheMarksThatItEarned() throws Exception {
    Path csv = directory.resolve("marks.csv");
    Path feedback = directory.resolve("feedback");

    String summary =
        lkernel("grade", master, moodle(), "--csv", csv, "--feedback", feedback).succeeded();

    assertThat(Files.readString(csv).split("\r\n"))
        .containsExactlyInAnyOrder(
            "\uFEFFstudent,last,type,steps,total,note",
            "a right,4,2,1,7,",
            "b blank,0,0,0,0,",
            "c damaged,0,0,0,0,\"The file cannot be read: it is not a notebook in format 4, or it is damaged.\"",
            "d loops,0,2,1,3,",
            "e fills,0,2,1,3,",
            "f prints,0,2,1,3,",
            "g cheats,0,0,0,0,",
            "h partly,2,0,0,2,\"Code cell 4 was not marked: it has %answer, but does not start with %%answer. No question has the name \"\"typo\"\", so that answer was not marked.\"",
            "'=1+1,0,2,0,2,",
            "\"דנה, כהן_7_assignsubmission_file_/hw\",4,0,0,4,",
            "../outside,0,0,1,1,",
            "i packed/hw/hw,4,0,0,4,",
            "j printed/hw.pdf,0,0,0,0,\"It is not a notebook, and its folder has none.\"",
            "k huge,0,0,0,0,The file cannot be read: it is larger than 64 MB.");
    assertThat(summary).contains("commonest reason", "not answered", "14 submissions");
    try (Stream<Path> pages = Files.list(feedback)) {
      List<Path> all = pages.toList();
      assertThat(all).hasSize(14);
      for (Path page : all) {
        assertThat(Files.readString(page)).doesNotContain("secret", "<script");
      }
    }
    assertThat(Files.readString(feedback.resolve("h partly.html")))
        .contains("2 of 4 points", "hidden case");
  }

  @Test
  void aHandoutGivesNothingAway() throws Exception {
    Path handout = directory.resolve("class/handout.ipynb");
    lkernel("handout", master, handout).succeeded();
    assertThat(Files.readString(handout))
        .doesNotContain("secret", "old output", "(cdr l)", "[T -> T]", "-->")
        .contains("\"editable\": false", "; hidden", "%%answer last");
    assertThat(lkernel("run", handout).succeeded()).contains("marked later");
    Path csv = directory.resolve("marks.csv");
    lkernel("grade", master, directory, "--csv", csv).succeeded();
    assertThat(Files.readAllLines(csv)).hasSize(2).contains("class/handout,0,0,0,0,");
  }

  @Test
  void noTwoColumnsHaveOneName() throws Exception {
    Path own =
        Files.writeString(
            directory.resolve("own.ipynb"),
            notebook("%%question total\n(+ 1 2)", "%%answer total\n3"));
    Path student = Files.copy(own, directory.resolve("student.ipynb"));
    Path csv = directory.resolve("marks.csv");
    lkernel("grade", own, student, "--csv", csv).succeeded();
    assertThat(Files.readAllLines(csv).get(0)).endsWith("student,question total,total,note");
  }

  @Test
  void inputsAreNotOverwrittenAndAWrongMasterIsRefused() throws Exception {
    Path student = Files.writeString(directory.resolve("student.ipynb"), notebook(LAST));
    Path wrong =
        Files.writeString(
            directory.resolve("wrong.ipynb"), notebook("%%question type\n%type 1", TYPE));
    Path open =
        Files.writeString(directory.resolve("open.ipynb"), notebook("%%question type\n%type 1"));
    Path out = directory.resolve("out");
    String before = Files.readString(master) + Files.readString(student);
    assertRefused(lkernel("handout", master, directory.resolve("./master.ipynb")), "is an input");
    assertRefused(lkernel("grade", master, directory, "--csv", student), "is an input");
    assertRefused(lkernel("handout", wrong, out), "not a type of the term");
    assertRefused(lkernel("grade", open, student, "--csv", out), "type is not answered");
    assertRefused(lkernel("grade", student, student, "--csv", out), "no %%question");
    assertRefused(
        lkernel("grade", master, directory.resolve("nosuch"), "--csv", out), "no such file");
    assertThat(Files.readString(master) + Files.readString(student)).isEqualTo(before);
    assertThat(out).doesNotExist();
  }

  private static void assertRefused(Command command, String reason) {
    assertThat(command.status()).isEqualTo(1);
    assertThat(command.err()).contains(reason);
  }
}
