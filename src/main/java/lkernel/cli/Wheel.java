package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs the running jar as a wheel for pip. The build runs this, so that it needs no Python. */
public final class Wheel {
  private Wheel() {}

  /** The arguments are the version, and the folder to write to. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    String name = "lkernel-" + args[0];
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("lkernel/__init__.py", KernelSpec.resource("wheel/command.py"));
    KernelSpec.portableFiles()
        .forEach((path, bytes) -> files.put(name + ".data/data/share/jupyter/" + path, bytes));
    String info = name + ".dist-info/";
    files.put(
        info + "METADATA",
        ("Metadata-Version: 2.1\nName: lkernel\nVersion: "
                + args[0]
                + "\nSummary: A Jupyter kernel for teaching evaluation. It needs Java 17 or later.\nRequires-Python: >=3.8\n")
            .getBytes(UTF_8));
    files.put(
        info + "WHEEL",
        "Wheel-Version: 1.0\nGenerator: lkernel\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
            .getBytes(UTF_8));
    files.put(
        info + "entry_points.txt", "[console_scripts]\nlkernel = lkernel:main\n".getBytes(UTF_8));
    files.put(info + "RECORD", (record(files) + info + "RECORD,,\n").getBytes(UTF_8));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(Path.of(args[1], name + "-py3-none-any.whl")))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
  }

  private static String record(Map<String, byte[]> files) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    StringBuilder lines = new StringBuilder();
    files.forEach(
        (path, bytes) ->
            lines.append(
                path
                    + ",sha256="
                    + Base64.getUrlEncoder().withoutPadding().encodeToString(digest.digest(bytes))
                    + ","
                    + bytes.length
                    + "\n"));
    return lines.toString();
  }
}
