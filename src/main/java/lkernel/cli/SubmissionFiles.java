package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lkernel.grading.Submission;
import lkernel.jvm.DiskFiles;
import lkernel.repl.SourceFiles;

/** Finds the notebooks in files, folders and zips, and reads their answers. */
final class SubmissionFiles {
  private static final long MOST_BYTES = (long) SourceFiles.MAX_NOTEBOOK_MEGABYTES << 20;
  private static final int MOST_UNPACKED_MEGABYTES = 2048;
  private static final int MOST_ENTRIES = 20_000;

  /** A student's own zip, in Moodle's. */
  private static final int DEEPEST_ZIP = 2;

  /** Checkpoints, and what macOS adds. */
  private static final Pattern CLUTTER =
      Pattern.compile("(?s)(.*/)?(\\.ipynb_checkpoints/|__MACOSX/|\\.git/|\\._|\\.DS_Store).*");

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final Path master;
  private final List<Submission> submissions = new ArrayList<>();
  private final List<Path> inputs = new ArrayList<>();
  private final Set<String> students = new HashSet<>();
  private long bytesLeft;

  SubmissionFiles(Path master) {
    this.master = master;
  }

  List<Submission> submissions() {
    return submissions;
  }

  /** The files that have been read. */
  List<Path> inputs() {
    return inputs;
  }

  void add(Path given) throws IOException {
    if (!Files.exists(given)) {
      throw new NoSuchFileException(given.toString());
    }
    if (!Files.isDirectory(given)) {
      file(given, given.toString(), "");
      return;
    }
    Map<String, Path> files = new TreeMap<>();
    Path root = given.toRealPath();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A URI keeps a Hebrew name whatever the locale is.
            files.put(root.toUri().relativize(file.toUri()).getPath(), file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            add(
                file.equals(root) ? given.toString() : root.relativize(file).toString(),
                "It cannot be opened.");
            return FileVisitResult.CONTINUE;
          }
        });
    for (String name : wanted(files.keySet(), "")) {
      Path file = requireNonNull(files.get(name));
      if (!Files.exists(file) || !Files.isSameFile(file, master)) {
        file(file, name, stem(name) + "/");
      }
    }
  }

  private void add(String student, String note) {
    submissions.add(Submission.unreadable(unique(student), note));
  }

  /** The notebooks and zips among some names. A student's folder that has none gets a note. */
  private List<String> wanted(Collection<String> names, String prefix) {
    List<String> files =
        names.stream().filter(name -> !CLUTTER.matcher(name).matches()).sorted().toList();
    List<String> wanted =
        files.stream().filter(name -> name.matches("(?is).*\\.(ipynb|zip)")).toList();
    Set<String> served =
        wanted.stream().map(SubmissionFiles::folder).collect(Collectors.toCollection(HashSet::new));
    for (String name : files) {
      if (folder(name).isEmpty() && prefix.isEmpty() && !wanted.contains(name)) {
        Terminal.ERR.println("Passed over " + name + ", which is not a notebook.");
      } else if (!folder(name).isEmpty() && prefix.isEmpty() && served.add(folder(name))) {
        add(name, "It is not a notebook, and its folder has none.");
      }
    }
    return wanted;
  }

  private static String folder(String name) {
    return name.substring(0, Math.max(0, name.indexOf('/')));
  }

  private static String stem(String name) {
    return name.replaceFirst("(?i)\\.(ipynb|zip)$", "");
  }

  private void file(Path file, String name, String prefix) {
    inputs.add(file);
    bytesLeft = (long) MOST_UNPACKED_MEGABYTES << 20;
    if (Files.isRegularFile(file)) {
      take(name, prefix, () -> Files.newInputStream(file), 0);
    } else {
      add(stem(name), "It is not a file.");
    }
  }

  private void take(String name, String prefix, Opener opener, int depth) {
    try (InputStream stream = opener.open()) {
      if (name.matches("(?is).*\\.zip")) {
        unzip(stream, name, prefix, depth);
        return;
      }
      byte[] bytes = stream.readNBytes((int) Math.max(0, Math.min(MOST_BYTES, bytesLeft)) + 1);
      spend(bytes.length);
      if (bytes.length > MOST_BYTES) {
        throw new IOException("it is larger than " + SourceFiles.MAX_NOTEBOOK_MEGABYTES + " MB");
      }
      String text = DiskFiles.text(bytes);
      submissions.add(Submission.of(unique(stem(name)), text));
    } catch (IOException | IllegalArgumentException e) {
      add(
          stem(name),
          "The file cannot be read: "
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage())
              + ".");
    } catch (OutOfMemoryError | StackOverflowError e) {
      add(stem(name), "The file cannot be read: it is too large or too deeply nested.");
    }
  }

  private void spend(long bytes) throws IOException {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw new IOException("its zip holds more than " + MOST_UNPACKED_MEGABYTES + " MB");
    }
  }

  /** Only the directory at the end of a zip is sure to be right, so it is read from a file. */
  private void unzip(InputStream stream, String name, String prefix, int depth) throws IOException {
    if (depth == DEEPEST_ZIP) {
      throw new IOException("it is a zip in a zip in a zip");
    }
    Path copy = Files.createTempFile("lkernel", ".zip");
    try {
      copy(stream, copy);
      try (ZipFile zip = open(copy)) {
        if (zip.size() > MOST_ENTRIES) {
          throw new IOException("it has more than " + MOST_ENTRIES + " entries");
        }
        Map<String, ZipEntry> entries = new HashMap<>();
        zip.stream()
            .filter(entry -> !entry.isDirectory())
            .forEach(entry -> entries.put(entry.getName().replace('\\', '/'), entry));
        int before = submissions.size();
        for (String each : wanted(entries.keySet(), prefix)) {
          take(
              prefix + each,
              prefix + stem(each) + "/",
              () -> zip.getInputStream(requireNonNull(entries.get(each))),
              depth + 1);
        }
        if (submissions.size() == before) {
          add(stem(name), "The zip holds no notebook.");
        }
      }
    } finally {
      Files.delete(copy);
    }
  }

  private void copy(InputStream stream, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      for (byte[] block = stream.readNBytes(1 << 20);
          block.length > 0;
          block = stream.readNBytes(1 << 20)) {
        spend(block.length);
        out.write(block);
      }
    }
  }

  /** Hebrew Windows writes names in its own code page, and does not say so. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM862"));
    }
  }

  private String unique(String student) {
    String name = student;
    for (int copy = 2; !students.add(name); copy++) {
      name = student + " (" + copy + ")";
    }
    return name;
  }
}
