package lkernel.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * What the worker's script does for the kernel. Each method is written in {@code
 * src/site/worker/host.js}.
 */
@JSClass(name = "host")
final class Worker implements JSObject {
  /** Work that the script can start. */
  @JSFunctor
  interface Task extends JSObject {
    void run();
  }

  private Worker() {}

  /**
   * Tells whether the stack sufficed. Java cannot catch its overflow, unless that came in a script.
   */
  static native boolean attempt(Task task);

  /** Sends what has been printed, and tells whether Stop has been pressed. */
  static native boolean pause(double calls);

  static native void print(String text);

  static native void warn(String line);

  static native void offer(String cell);

  /** Each of these takes MIME types and their texts in turn. */
  static native void display(String[] forms);

  static native void result(String[] forms);

  static native void error(String name, String message, String[] traceback);

  /**
   * "file", "directory" or "missing"; null if the page has yet to be asked, which the script then
   * does.
   */
  static native @Nullable String kind(String path);

  static native Int8Array bytes(String path);

  static native String[] names(String directory);

  static native @Nullable String decode(Int8Array bytes, String encoding);

  static native String normalised(String text, String form);

  static native String resource(String name);

  /** Takes and gives a graph in the JSON of elkjs. */
  static native String layOut(String graph);

  static native void log(String fault);
}
