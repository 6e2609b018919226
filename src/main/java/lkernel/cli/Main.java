package lkernel.cli;

import java.nio.file.Path;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Jupyter starts the kernel this way, and need not wait for the option parser to load. Some
    // clients, such as jupyter run, append arguments of their own.
    boolean fromJupyter = args.length >= 2 && args[0].equals("kernel") && !args[1].startsWith("-");
    System.exit(fromJupyter ? Commands.kernel(Path.of(args[1])) : Commands.execute(args));
  }
}
