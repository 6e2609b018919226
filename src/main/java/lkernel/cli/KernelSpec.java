package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The directory by which Jupyter knows the kernel. It needs nothing of the checkout. */
record KernelSpec(Path directory) {
  private static final String JAR = "lkernel.jar";
  private static final String ARCHIVE = "lkernel.jsa";
  private static final List<String> LOGOS =
      List.of("logo-32x32.png", "logo-64x64.png", "logo-svg.svg");
  private static final int WARM_UP_SECONDS = 60;

  /**
   * The young generation is kept small, so that the old one alone can fill the heap to where the
   * kernel counts it as full.
   */
  private static final int HEAP_PER_YOUNG = 10;

  private static final int LEAST_YOUNG_MEGABYTES = 8;
  private static final String SPEC = "kernel.json";

  void install(int megabytes) throws IOException {
    byte[] jar = Files.readAllBytes(ownJar());
    Files.createDirectories(directory);
    Files.deleteIfExists(directory.resolve(ARCHIVE));
    replace(JAR, jar);
    archiveClasses();
    for (String logo : LOGOS) {
      replace(logo, resource(logo));
    }
    JsonObject spec = JsonParser.parseString(new String(resource(SPEC), UTF_8)).getAsJsonObject();
    Map<String, String> values =
        Map.of(
            "@JAVA@",
            java().toString(),
            "@JAR@",
            directory.resolve(JAR).toString(),
            "@ARCHIVE@",
            directory.resolve(ARCHIVE).toString(),
            "@YOUNG@",
            Math.max(LEAST_YOUNG_MEGABYTES, megabytes / HEAP_PER_YOUNG) + "m",
            "@HEAP@",
            megabytes + "m");
    Pattern placeholder = Pattern.compile("@[A-Z]+@");
    spec.getAsJsonArray("argv")
        .asList()
        .replaceAll(
            word ->
                new JsonPrimitive(
                    placeholder
                        .matcher(word.getAsString())
                        .replaceAll(found -> Matcher.quoteReplacement(values.get(found.group())))));
    replace(
        SPEC,
        (new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(spec) + "\n")
            .getBytes(UTF_8));
  }

  /**
   * A class-data archive makes the start quicker. The kernel runs without one, so failure is no
   * error.
   */
  private void archiveClasses() throws IOException {
    Path draft = directory.resolve(ARCHIVE + ".new");
    Process warmUp =
        new ProcessBuilder(
                java().toString(),
                "-XX:+UseSerialGC",
                "-XX:ArchiveClassesAtExit=" + draft,
                "-jar",
                directory.resolve(JAR).toString(),
                "warm-up")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      if (warmUp.waitFor(WARM_UP_SECONDS, TimeUnit.SECONDS)
          && warmUp.exitValue() == 0
          && Files.exists(draft)) {
        // The JVM makes it read-only, and Windows would then refuse to delete it.
        draft.toFile().setWritable(true);
        Files.move(draft, directory.resolve(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      warmUp.destroyForcibly();
      Files.deleteIfExists(draft);
    }
  }

  /** Tells whether there was a kernel. Files that install did not write are left. */
  boolean uninstall() throws IOException {
    boolean found = false;
    for (String file : Stream.concat(Stream.of(SPEC, JAR, ARCHIVE), LOGOS.stream()).toList()) {
      found |= Files.deleteIfExists(directory.resolve(file));
    }
    String[] left = directory.toFile().list();
    if (left != null && left.length == 0) {
      Files.delete(directory);
    }
    return found;
  }

  /** Moves a new file into place, so that running kernels keep the one they have open. */
  private void replace(String name, byte[] contents) throws IOException {
    Path draft = directory.resolve(name + ".new");
    Files.write(draft, contents);
    Files.move(draft, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private static Path java() {
    return Path.of(
        System.getProperty("java.home"), "bin", File.separatorChar == '\\' ? "java.exe" : "java");
  }

  private static Path ownJar() throws IOException {
    try {
      return Path.of(KernelSpec.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("The running jar cannot be found.", e);
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream stream =
        requireNonNull(KernelSpec.class.getResourceAsStream("/lkernel/" + name))) {
      return stream.readAllBytes();
    }
  }
}
