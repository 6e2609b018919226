package lkernel.engine.code;

/** Where bytecode can take over: at the start of a procedure, or where a continuation goes on. */
public abstract sealed class EntryPoint permits Procedure, Code.Stop {
  /** The way into its bytecode, while that is known to fit the definitions in force. */
  public Entry entry = Entry.INTERPRETED;

  /** How often the interpreter has come here. */
  public int visits;
}
