package lkernel.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.jupyter.Server;
import lkernel.jupyter.WarmUp;
import lkernel.repl.Script;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands and their options. */
@Command(
    name = "lkernel",
    description = "A Jupyter kernel for teaching evaluation.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Commands.Version.class)
final class Commands {
  private static final Pattern MEMORY =
      Pattern.compile("(\\d{1,7}) ?(m|g|mb|gb)?", Pattern.CASE_INSENSITIVE);
  private static final int LEAST_MEGABYTES = 32;

  private Commands() {}

  static int execute(String[] args) {
    return new CommandLine(new Commands())
        .setOut(Terminal.OUT)
        .setErr(Terminal.ERR)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((e, commandLine, parsed) -> fail(e))
        .execute(args);
  }

  private static int fail(Exception e) {
    String denied = e instanceof AccessDeniedException ? ": permission denied" : "";
    String reason = e instanceof NoSuchFileException ? ": no such file" : denied;
    Terminal.ERR.println("lkernel: " + e.getMessage() + reason);
    return 1;
  }

  @Command(name = "kernel", description = "Serves a Jupyter front end. Jupyter runs this itself.")
  static int kernel(@Parameters(paramLabel = "CONNECTION_FILE") Path connectionFile) {
    try {
      Server.run(connectionFile);
      return 0;
    } catch (IOException e) {
      return fail(e);
    }
  }

  @Command(name = "warm-up", hidden = true)
  static void warmUp() throws IOException {
    WarmUp.run();
  }

  @Command(
      name = "install",
      description = "Registers the kernel with Jupyter, with a copy of this jar.")
  static void install(
      @ArgGroup @Nullable Place place,
      @Option(
              names = "--max-memory",
              paramLabel = "SIZE",
              defaultValue = "512m",
              converter = Megabytes.class,
              description =
                  "The heap of each kernel, such as 256m or 2g. Default: ${DEFAULT-VALUE}.")
          int megabytes)
      throws IOException {
    Path directory = Place.directory(place);
    new KernelSpec(directory).install(megabytes);
    Terminal.OUT.println("Installed the kernel lkernel in " + directory);
  }

  @Command(name = "uninstall", description = "Removes what install wrote.")
  static void uninstall(@ArgGroup @Nullable Place place) throws IOException {
    Path directory = Place.directory(place);
    Terminal.OUT.println(
        new KernelSpec(directory).uninstall()
            ? "Removed the kernel lkernel from " + directory
            : "No kernel is installed in " + directory);
  }

  @Command(
      name = "run",
      description = "Runs a source file or a notebook without Jupyter. Exits with 1 on an error.")
  static int run(
      @Parameters(paramLabel = "FILE") String file,
      @Option(names = "--echo", description = "Print each cell before its output.") boolean echo,
      @Option(
              names = "--strict",
              description = "Run every cell, and let none fail, whatever its tags say.")
          boolean strict) {
    return Script.run(file, strict, new Terminal(echo)) ? 0 : 1;
  }

  @Command(
      name = "handout",
      description =
          "Writes the students' copy of a notebook of questions: no answers, hidden cases or outputs.")
  static void handout(
      @Parameters(paramLabel = "MASTER") Path master, @Parameters(paramLabel = "OUT") Path out)
      throws IOException {
    ClassCommands.handout(master, out);
  }

  @Command(
      name = "grade",
      description =
          "Marks the answers in notebooks, in folders of them, or in a zip such as Moodle's.")
  static void grade(
      @Parameters(paramLabel = "MASTER", index = "0") Path master,
      @Parameters(paramLabel = "SUBMISSION", index = "1..*", arity = "1..*") List<Path> submissions,
      @Option(
              names = "--csv",
              paramLabel = "FILE",
              required = true,
              description = "Where the marks go.")
          Path csv,
      @Option(
              names = "--feedback",
              paramLabel = "DIR",
              description = "Where a page for each student goes.")
          @Nullable Path feedback)
      throws IOException {
    ClassCommands.grade(master, submissions, csv, feedback);
  }

  /** Where the kernelspec goes. */
  static final class Place {
    @Option(names = "--user", description = "For this user (the default).")
    boolean user;

    @Option(
        names = "--sys-prefix",
        description =
            "For the active conda or virtual environment, or else the Python on the PATH.")
    boolean sysPrefix;

    @Option(names = "--prefix", paramLabel = "DIR", description = "In DIR/share/jupyter/kernels.")
    @Nullable Path prefix;

    static Path directory(@Nullable Place place) throws IOException {
      JupyterPaths paths = new JupyterPaths(System.getenv(), System.getProperty("os.name"));
      if (place == null || place.user) {
        return paths.forUser();
      }
      return JupyterPaths.under(place.sysPrefix ? paths.sysPrefix() : requireNonNull(place.prefix));
    }
  }

  /** Reads a size such as 256m or 2g; a bare number is megabytes. */
  static final class Megabytes implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String size) {
      Matcher parts = MEMORY.matcher(size);
      long megabytes =
          parts.matches()
              ? Long.parseLong(parts.group(1))
                  * (size.toLowerCase(Locale.ROOT).contains("g") ? 1024 : 1)
              : 0;
      if (megabytes < LEAST_MEGABYTES || megabytes > Integer.MAX_VALUE) {
        throw new CommandLine.TypeConversionException(
            "give a size of at least " + LEAST_MEGABYTES + "m, such as 256m or 2g");
      }
      return (int) megabytes;
    }
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lkernel " + Commands.class.getPackage().getImplementationVersion()};
    }
  }
}
