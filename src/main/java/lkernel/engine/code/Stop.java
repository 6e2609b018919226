package lkernel.engine.code;

/**
 * An instruction at which bytecode can stop. If it is a call, bytecode can also go on with its
 * value.
 */
public final class Stop extends EntryPoint {
  private final Code code;
  private final int pc;

  Stop(Code code, int pc) {
    this.code = code;
    this.pc = pc;
  }

  public Code code() {
    return code;
  }

  public int pc() {
    return pc;
  }

  public Instruction instruction() {
    return code.instructions[pc];
  }
}
