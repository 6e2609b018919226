package lkernel.engine.code;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.program.Order;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or a delayed operand in the source, with its code for each order once that is wanted.
 */
@SuppressWarnings("EnumOrdinal") // An array lookup, since every interpreted call makes one.
public final class Procedure {
  public final Exp source;

  /** The variables of enclosing scopes that it mentions. Their slots follow the parameters'. */
  public final List<String> captured;

  /** Whether a lazy order made it, so that what it captures may be unevaluated. */
  final boolean capturesDelayed;

  /** The number of parameters; an operand has none. */
  public final int arity;

  /** The way into its bytecode, while that is known to fit the definitions in force. */
  public Entry entry = Entry.INTERPRETED;

  public int calls;

  private final @Nullable Code[] codes = new Code[Order.values().length];

  public Procedure(Exp source, int arity, List<String> captured, boolean capturesDelayed) {
    this.source = source;
    this.arity = arity;
    this.captured = captured;
    this.capturesDelayed = capturesDelayed;
  }

  /** The code of its body, as a closure's. */
  public Code body(Setup setup) {
    Code code = codes[setup.order().ordinal()];
    return code != null && code.fits(setup)
        ? code
        : translate(source.binders(), ((Exp.Lambda) source).body(), setup);
  }

  /** The code that evaluates it, as an operand. */
  public Code operand(Setup setup) {
    Code code = codes[setup.order().ordinal()];
    return code != null && code.fits(setup) ? code : translate(List.of(), source, setup);
  }

  private Code translate(List<String> parameters, Exp body, Setup setup) {
    Code code = new Translator(this, parameters, setup).translate(body);
    codes[setup.order().ordinal()] = code;
    return code;
  }
}
