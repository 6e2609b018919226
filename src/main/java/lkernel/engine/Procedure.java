package lkernel.engine;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Order;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or a delayed operand in the source, with its code for each order once that is wanted.
 */
@SuppressWarnings("EnumOrdinal") // An array lookup, since every interpreted call makes one.
final class Procedure {
  final Exp source;

  /** The variables of enclosing scopes that it mentions. Their slots follow the parameters'. */
  final List<String> captured;

  /** Whether a lazy order made it, so that what it captures may be unevaluated. */
  final boolean capturesDelayed;

  /** The number of parameters; an operand has none. */
  final int arity;

  /** The way into its bytecode, while that is known to fit the definitions in force. */
  Entry entry = Entry.INTERPRETED;

  @Nullable Unit unit;
  int calls;

  private final @Nullable Code[] codes = new Code[Order.values().length];

  Procedure(Exp source, int arity, List<String> captured, boolean capturesDelayed) {
    this.source = source;
    this.arity = arity;
    this.captured = captured;
    this.capturesDelayed = capturesDelayed;
  }

  /** The code of its body, as a closure's. */
  Code body(Run run) {
    Code code = codes[run.order.ordinal()];
    return code != null ? code : translate(source.binders(), ((Exp.Lambda) source).body(), run);
  }

  /** The code that evaluates it, as an operand. */
  Code operand(Run run) {
    Code code = codes[run.order.ordinal()];
    return code != null ? code : translate(List.of(), source, run);
  }

  private Code translate(List<String> parameters, Exp body, Run run) {
    Code code = new Translator(this, parameters, run).translate(body);
    codes[run.order.ordinal()] = code;
    return code;
  }
}
