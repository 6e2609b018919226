package lkernel.browser;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lkernel.platform.Encodings;
import lkernel.platform.FileSystem;

/**
 * The files in JupyterLite's file browser. The page gives them only asynchronously, so a request
 * that needs a new one is given up and made again. That loses nothing: a cell's rehearsal reads all
 * its files before anything runs.
 */
final class SiteFiles implements FileSystem {
  @Override
  public Optional<File> find(String directory, String name) throws IOException {
    String path = absolute(name.startsWith("/") ? name : directory + "/" + name);
    return switch (kind(path)) {
      case "missing" -> Optional.empty();
      case "directory" -> throw new IOException("it is a directory");
      default ->
          Optional.of(new File(path, absolute(path + "/.."), Worker.bytes(path).getLength()));
    };
  }

  private static String kind(String path) {
    return requireNonNull(Worker.kind(path), "the page has yet to send the file");
  }

  @Override
  public String read(File file, Consumer<String> guessed) {
    return Encodings.decode(
        Worker.bytes(file.path()).copyToJavaArray(),
        (bytes, encoding) ->
            Worker.decode(org.teavm.jso.typedarrays.Int8Array.copyFromJavaArray(bytes), encoding),
        guessed);
  }

  @Override
  public List<String> list(String directory) {
    String path = absolute(directory);
    return kind(path).equals("directory") ? List.of(Worker.names(path)) : List.of();
  }

  @Override
  public String absolute(String directory) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : directory.split("/", -1)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }
}
