package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Text as people type, paste and save it. */
class RealTextTest {
  private static final String CLEAN =
      "#lang racket\n(define f (λ (x)\n\t(list 'é->b \"naïve\nlines\" (- x 1) #t)))\n(f -2)\n";
  private static final String RESULT = "'(é->b \"naïve\\nlines\" -3 #t)";

  @TempDir Path directory;

  static Stream<String> pasted() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("'", "‘"),
        CLEAN.replace("'", "’"),
        CLEAN.replace("\"n", "“n").replace("s\"", "s”"),
        CLEAN.replace("\"n", "”n").replace("s\"", "s“"),
        CLEAN.replace("->", "→").replace("-", "−"),
        CLEAN.replace("-", "–"),
        CLEAN.replace("λ", "𝜆").replace("x", "𝑥"),
        CLEAN.replace("fi", "ﬁ"),
        CLEAN.replace("é", "e\u0301"),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace("(", "\u200f(\u200b").replace("ine ", "i\u200ene "),
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("#t", "#TRUE"),
        "(l3 " + CLEAN.substring(CLEAN.indexOf('\n')) + ")");
  }

  @ParameterizedTest
  @MethodSource("pasted")
  void pastedTextMeansWhatCleanTextDoes(String text) {
    assertThat(new Notebook().text(text)).isEqualTo(RESULT);
  }

  @Test
  void magicsAreCleanedToo() {
    assertThat(new Notebook().text("\u200f\u00a0%order\u00a0\u200bnormal\u200e\r\n%order"))
        .isEqualTo("normal");
  }

  @Test
  void nothingChangesInsideAString() {
    assertThat(new Notebook().text("(display \"‘a’ “b” −\u00a0→\u200b𝜆ﬁ\")"))
        .isEqualTo("‘a’ “b” −\u00a0→\u200b𝜆ﬁ");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true"
  })
  void aUnicodeFileIsReadWithNoWarning(String encoding, boolean marked) throws IOException {
    Shown shown = load(((marked ? "\ufeff" : "") + CLEAN).getBytes(encoding));
    assertThat(shown.text()).isEqualTo(RESULT);
    assertThat(shown.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,café",
    "windows-1255,שלום לכל התלמידים בקורס עקרונות שפות תכנות",
    "windows-1251,привет всем студентам этого курса"
  })
  void aCodePageIsReadWithAWarningThatNamesIt(String encoding, String text) throws IOException {
    Shown shown = load(("(display \"" + text + "\")").getBytes(encoding));
    assertThat(shown.text()).isEqualTo(text);
    assertThat(shown.warnings()).contains(encoding);
  }

  private Shown load(byte[] bytes) throws IOException {
    Files.write(directory.resolve("saved.scm"), bytes);
    return new Notebook(directory).run("%load saved.scm");
  }

  @Test
  void aWeakGuessNamesTheOtherCodePage() throws IOException {
    Files.write(directory.resolve("yes.scm"), "\"כן\"".getBytes(Charset.forName("windows-1255")));
    assertThat(new Notebook(directory).run("%load yes.scm").warnings())
        .contains("windows-1255, then ëï should be כן", "Save As");
  }

  @Test
  void hebrewKeepsItsOrderInAResultAndInATraceback() {
    Session session = new Notebook().session();
    Reply.Done done =
        (Reply.Done)
            session.execute("cell", "(reverse '(א \"ב ג\" ד))", Output.NONE, new AtomicBoolean());
    assertThat(done.forms().get("text/plain")).isEqualTo("'(ד \"ב ג\" א)");
    assertThat(Jsoup.parse(done.forms().get("text/html")).select("span[dir=ltr]").eachText())
        .containsExactly("ד", "\"ב ג\"", "א");
    Reply.Failed failed =
        (Reply.Failed)
            session.execute(
                "cell",
                "(define (חלק א ב) (error \"אסור לחלק\")) (חלק 1 0)",
                Output.NONE,
                new AtomicBoolean());
    assertThat(String.join("\n", failed.traceback()).replace('\u200E', '|'))
        .contains(": אסור לחלק|", "(חלק| א| ב|)", "(חלק| 1 0)");
  }
}
