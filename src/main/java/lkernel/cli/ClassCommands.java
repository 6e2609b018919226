package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.grading.Feedback;
import lkernel.grading.Grading;
import lkernel.grading.Handout;
import lkernel.grading.Master;
import lkernel.grading.Report;
import lkernel.grading.Submission;
import lkernel.grading.Tables;
import lkernel.jvm.DiskFiles;
import org.jspecify.annotations.Nullable;

/** {@code handout} and {@code grade}: their files, and what they print. */
final class ClassCommands {
  /** What one worker may need, so that no answer fills the heap for another. */
  private static final long BYTES_FOR_A_WORKER = 600L << 20;

  private static final int LONGEST_FILE_NAME = 100;

  private ClassCommands() {}

  static void handout(Path master, Path out) throws IOException {
    refuseOverwriting(out, List.of(master));
    new Master(master.toString()).run();
    write(out, Handout.of(DiskFiles.text(Files.readAllBytes(master))));
    Terminal.OUT.println("Wrote the students' copy to " + out);
  }

  static void grade(Path masterFile, List<Path> given, Path csv, @Nullable Path feedback)
      throws IOException {
    Master master = new Master(masterFile.toString());
    SubmissionFiles files = new SubmissionFiles(masterFile);
    for (Path each : given) {
      files.add(each);
    }
    List<Submission> submissions = files.submissions();
    if (submissions.isEmpty()) {
      throw new IOException("there is no notebook among the submissions");
    }
    List<Path> inputs = Stream.concat(Stream.of(masterFile), files.inputs().stream()).toList();
    refuseOverwriting(csv, inputs);
    if (feedback != null && Files.isRegularFile(feedback)) {
      throw new IOException(feedback + " is a file, but the feedback needs a folder");
    }
    Runtime runtime = Runtime.getRuntime();
    int workers =
        (int)
            Math.max(
                1,
                Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_FOR_A_WORKER));
    List<Report> reports =
        Grading.of(master, submissions, workers, done -> progress(done, submissions.size()));
    write(csv, Tables.csv(reports));
    if (feedback != null) {
      writePages(reports, feedback, inputs);
    }
    Terminal.OUT.println(Tables.summary(reports));
  }

  /** A line for each tenth. */
  private static void progress(int done, int all) {
    if (done * 10L / all > (done - 1) * 10L / all) {
      Terminal.ERR.println("Marked " + done + " of " + all);
    }
  }

  private static void writePages(List<Report> reports, Path folder, List<Path> inputs)
      throws IOException {
    URI base = Files.createDirectories(folder).toUri();
    Set<String> taken = new HashSet<>();
    for (Report report : reports) {
      String stem =
          Words.cut(
              report.student().replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_").replaceFirst("^[._]+", ""),
              LONGEST_FILE_NAME);
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + " (" + copy + ")";
      }
      // A URI keeps a Hebrew name whatever the locale is.
      Path page =
          Path.of(URI.create(base + URLEncoder.encode(name + ".html", UTF_8).replace("+", "%20")));
      refuseOverwriting(page, inputs);
      Files.write(page, Feedback.of(report).getBytes(UTF_8));
    }
  }

  private static void refuseOverwriting(Path output, List<Path> inputs) throws IOException {
    if (Files.isDirectory(output)) {
      throw new IOException(output + " is a folder, so choose a name for the file");
    }
    for (Path input : Files.exists(output) ? inputs : List.<Path>of()) {
      if (Files.exists(input) && Files.isSameFile(output, input)) {
        throw new IOException(output + " is an input, so it will not be overwritten");
      }
    }
  }

  private static void write(Path file, String text) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    Path draft = folder.resolve("." + file.getFileName() + ".part");
    Files.write(draft, text.getBytes(UTF_8));
    AtomicFiles.publish(draft, file);
  }
}
