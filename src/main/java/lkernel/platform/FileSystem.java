package lkernel.platform;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The user's files. */
public interface FileSystem {
  /**
   * A file that exists.
   *
   * @param path the same however the file was named
   */
  record File(String path, String directory, long bytes) {}

  /** The exception's message is the reason in plain words, such as "it is a directory". */
  Optional<File> find(String directory, String name) throws IOException;

  /** The file's text. If its encoding is a guess, {@code guessed} is told what it was read as. */
  String read(File file, Consumer<String> guessed) throws IOException;

  /** The names of the files in a directory; none if it cannot be read. */
  List<String> list(String directory);

  /** The directory's full path, for messages. */
  String absolute(String directory);
}
