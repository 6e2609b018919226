package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The directory by which Jupyter knows the kernel. It needs nothing of the checkout. */
record KernelSpec(Path directory) {
  private static final String JAR = "lkernel.jar";
  private static final String ARCHIVE = "lkernel.jsa";
  private static final List<String> LOGOS =
      List.of("logo-32x32.png", "logo-64x64.png", "logo-svg.svg");

  private static final List<String> TEMPLATE = List.of("conf.json", "index.tex.j2");
  private static final String SPEC = "kernel.json";

  void install(int megabytes) throws IOException {
    byte[] jar = Files.readAllBytes(ownJar());
    Files.createDirectories(directory);
    ClassArchive archive = new ClassArchive(directory.resolve(ARCHIVE));
    Files.deleteIfExists(archive.file());
    replace(JAR, jar);
    for (String logo : LOGOS) {
      replace(logo, resource(logo));
    }
    Files.createDirectories(template());
    for (String file : TEMPLATE) {
      Files.write(template().resolve(file), resource("template/" + file));
    }
    JsonObject spec = blankSpec();
    Map<String, String> values =
        Map.of(
            "@JAVA@",
            java().toString(),
            "@JAR@",
            directory.resolve(JAR).toString(),
            "@ARCHIVE@",
            directory.resolve(ARCHIVE).toString(),
            "@HEAP@",
            megabytes + "m");
    Pattern placeholder = Pattern.compile("@[A-Z]+@");
    List<String> command =
        spec.getAsJsonArray("argv").asList().stream()
            .map(
                word ->
                    placeholder
                        .matcher(word.getAsString())
                        .replaceAll(found -> Matcher.quoteReplacement(values.get(found.group()))))
            .toList();
    Map<String, String> environment = new HashMap<>();
    spec.getAsJsonObject("env")
        .asMap()
        .forEach((name, value) -> environment.put(name, value.getAsString()));
    archive.make(command, environment);
    spec.add("argv", new Gson().toJsonTree(archive.guarded(command)));
    replace(SPEC, bytes(spec));
  }

  private static JsonObject blankSpec() throws IOException {
    return JsonParser.parseString(new String(resource(SPEC), UTF_8)).getAsJsonObject();
  }

  private static byte[] bytes(JsonElement json) {
    return (new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json)
            + "\n")
        .getBytes(UTF_8);
  }

  /**
   * An installation that names no path of this machine, by its paths in Jupyter's data directory. A
   * script finds Java when the kernel starts.
   */
  static Map<String, byte[]> portableFiles() throws IOException {
    String kernel = "kernels/lkernel/";
    Map<String, byte[]> files =
        new TreeMap<>(
            Map.of(
                kernel + JAR,
                Files.readAllBytes(ownJar()),
                kernel + "launch.py",
                resource("wheel/launch.py")));
    for (String logo : LOGOS) {
      files.put(kernel + logo, resource(logo));
    }
    for (String file : TEMPLATE) {
      files.put("nbconvert/templates/lkernel/" + file, resource("template/" + file));
    }
    JsonObject spec = blankSpec();
    files.put(kernel + "java.json", bytes(spec.get("argv")));
    // Jupyter puts its own interpreter in the place of "python".
    spec.add(
        "argv",
        new Gson()
            .toJsonTree(
                List.of("python", "{resource_dir}/launch.py", "kernel", "{connection_file}")));
    files.put(kernel + SPEC, bytes(spec));
    return files;
  }

  /** Tells whether there was a kernel. Files that install did not write are left. */
  boolean uninstall() throws IOException {
    remove(template(), TEMPLATE);
    return remove(directory, Stream.concat(Stream.of(SPEC, JAR, ARCHIVE), LOGOS.stream()).toList());
  }

  private static boolean remove(Path folder, List<String> files) throws IOException {
    boolean found = false;
    for (String file : files) {
      found |= Files.deleteIfExists(folder.resolve(file));
    }
    String[] left = folder.toFile().list();
    if (left != null && left.length == 0) {
      Files.delete(folder);
    }
    return found;
  }

  /**
   * Where nbconvert finds the template for PDF export: in the same data directory as the kernel.
   */
  private Path template() {
    return directory.resolve("../../nbconvert/templates/lkernel").normalize();
  }

  private void replace(String name, byte[] contents) throws IOException {
    Path draft = directory.resolve(name + ".new");
    Files.write(draft, contents);
    AtomicFiles.publish(draft, directory.resolve(name));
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

  static byte[] resource(String name) throws IOException {
    try (InputStream stream =
        requireNonNull(KernelSpec.class.getResourceAsStream("/lkernel/" + name))) {
      return stream.readAllBytes();
    }
  }
}
