package lkernel.jvm;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lkernel.platform.Encodings;
import lkernel.platform.FileSystem;
import org.jspecify.annotations.Nullable;

/** The files of the operating system. */
public final class DiskFiles implements FileSystem {
  /** The text of a file that is not on disk. */
  public static String text(byte[] bytes) {
    return Encodings.decode(bytes, DiskFiles::decode, guess -> {});
  }

  @Override
  public Optional<File> find(String directory, String name) throws IOException {
    Path path;
    try {
      path = Path.of(directory).resolve(name).toRealPath();
    } catch (NoSuchFileException | InvalidPathException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw inPlainWords(e);
    }
    // A pipe or a device could keep the kernel waiting for ever.
    if (!Files.isRegularFile(path)) {
      throw new IOException(
          Files.isDirectory(path) ? "it is a directory" : "it is not an ordinary file");
    }
    return Optional.of(
        new File(path.toString(), String.valueOf(path.getParent()), Files.size(path)));
  }

  @Override
  public String read(File file, Consumer<String> guessed) throws IOException {
    try {
      return Encodings.decode(Files.readAllBytes(Path.of(file.path())), DiskFiles::decode, guessed);
    } catch (IOException e) {
      throw inPlainWords(e);
    }
  }

  private static @Nullable String decode(byte[] bytes, String encoding) {
    try {
      return encoding.equals("UTF-8")
          ? StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()
          : new String(bytes, encoding);
    } catch (IOException notThatEncoding) {
      return null;
    }
  }

  private static IOException inPlainWords(IOException e) {
    boolean denied = e instanceof AccessDeniedException;
    return new IOException(
        denied ? "permission was denied" : "the system reports " + e.getMessage(), e);
  }

  @Override
  public List<String> list(String directory) {
    try (Stream<Path> files = Files.list(Path.of(directory))) {
      return files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()).toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  @Override
  public String absolute(String directory) {
    return Path.of(directory).toAbsolutePath().toString();
  }
}
