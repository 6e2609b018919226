package lkernel;

import java.io.IOException;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import lkernel.support.Transcript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TranscriptTest {
  @TestFactory
  Stream<DynamicTest> transcripts() throws IOException {
    return DynamicTest.stream(
        Transcript.all().stream(),
        Transcript::title,
        transcript -> transcript.check(new Notebook()::run));
  }
}
