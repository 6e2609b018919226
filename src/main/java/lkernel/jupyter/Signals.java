package lkernel.jupyter;

import java.io.File;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;

/** The kernel's ties to the operating system: SIGINT, and the process that started it. */
final class Signals {
  private static final long WATCH_MILLIS = 1_000;

  private Signals() {}

  static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /**
   * Java's only way to catch a signal draws a warning that cannot be turned off, hence reflection.
   */
  static void onInterruptSignal(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      InvocationHandler handler =
          (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
              return method.invoke(action, arguments);
            }
            action.run();
            return null;
          };
      signal
          .getMethod("handle", signal, handlerType)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              Proxy.newProxyInstance(
                  Signals.class.getClassLoader(), new Class<?>[] {handlerType}, handler));
    } catch (ReflectiveOperationException e) {
      Logger.getLogger(Signals.class.getName()).warning("SIGINT will end the kernel: " + e);
    }
  }

  static void onParentGone(Runnable action) {
    String named = System.getenv("JPY_PARENT_PID");
    if (named == null || !named.matches("[1-9]\\d{0,17}")) {
      return;
    }
    // On Windows the variable holds a handle, not a process id.
    Optional<ProcessHandle> launcher = ProcessHandle.current().parent();
    Optional<ProcessHandle> parent =
        File.separatorChar == '\\' ? launcher : ProcessHandle.of(Long.parseLong(named));
    daemon("parent watch", () -> awaitEnd(parent, launcher, action));
  }

  private static void awaitEnd(
      Optional<ProcessHandle> parent, Optional<ProcessHandle> launcher, Runnable action) {
    while (parent.isPresent() && parent.get().isAlive() && !isOrphaned(parent, launcher)) {
      LockSupport.parkNanos(WATCH_MILLIS * 1_000_000);
    }
    action.run();
  }

  /**
   * A parent that has died but was never waited for still counts as alive. What shows its death is
   * that the kernel has a new parent.
   */
  private static boolean isOrphaned(
      Optional<ProcessHandle> parent, Optional<ProcessHandle> launcher) {
    return parent.equals(launcher) && !ProcessHandle.current().parent().equals(launcher);
  }
}
