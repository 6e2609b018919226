package lkernel.engine.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.program.Order;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or a delayed operand in the source, with its code for each order once that is wanted.
 */
public final class Procedure extends EntryPoint {
  /**
   * The frame around a closure is captured as if it were a variable. It comes last, and no notation
   * can spell it.
   */
  public static final String FRAME = " frame";

  public final Exp source;

  /** The variables of enclosing scopes that it mentions. Their slots follow the parameters'. */
  public final List<String> captured;

  final int capturedCount;

  /** Whether a lazy order made it, so that what it captures may be unevaluated. */
  public final boolean capturesDelayed;

  /** The number of parameters; an operand has none. */
  public final int arity;

  /** Whether its last parameter gets a list of the remaining arguments. */
  public final boolean variadic;

  /** Whether it is an operand that is just a name. */
  final boolean isName;

  /** Those of the captured variables whose slots hold a location. */
  public final Set<String> located;

  private final @Nullable Code[] codes = new Code[2 * Order.values().length];

  public Procedure(Exp source, int arity, List<String> captured, boolean capturesDelayed) {
    this(source, arity, captured, capturesDelayed, Set.of());
  }

  public Procedure(
      Exp source, int arity, List<String> captured, boolean capturesDelayed, Set<String> located) {
    this.located = located;
    this.source = source;
    this.arity = arity;
    this.isName = Exp.nameOf(source) != null;
    this.variadic = source instanceof Exp.Lambda lambda && lambda.heading().variadic();
    this.captured = captured;
    this.capturedCount = captured.size();
    this.capturesDelayed = capturesDelayed;
  }

  /** How many arguments it takes at least. */
  public int required() {
    return variadic ? arity - 1 : arity;
  }

  public boolean accepts(int arguments) {
    return arguments == arity || (variadic && arguments >= arity - 1);
  }

  /** The code of its body, as a closure's. */
  public Code body(Setup setup) {
    Code code = codes[setup.variant()];
    return code != null && code.fits(setup)
        ? code
        : translate(source.binders(), ((Exp.Lambda) source).body(), setup);
  }

  /** The code that evaluates it, as an operand. */
  public Code operand(Setup setup) {
    Code code = codes[setup.variant()];
    return code != null && code.fits(setup) ? code : translate(List.of(), source, setup);
  }

  private Code translate(List<String> parameters, Exp body, Setup setup) {
    Code code = setup.translation().of(this, parameters, body, setup);
    codes[setup.variant()] = code;
    return code;
  }

  /**
   * The frame, given the last value that it captured. Null if it has variables but no frame, as
   * when substitution is the model.
   */
  @Nullable Frame frame(@Nullable Object last) {
    return capturedCount == 0 ? Frame.GLOBAL : last instanceof Frame frame ? frame : null;
  }

  /** A procedure for code from the environment model, and what it captures there. */
  static Map.Entry<Procedure, Object[]> in(Frame frame, Exp source, int arity) {
    Map<String, Object> found = new LinkedHashMap<>();
    for (String name : frame == Frame.GLOBAL ? List.<String>of() : source.names().list()) {
      Held held = frame.find(name);
      if (held != null) {
        found.put(name, held);
      }
    }
    if (frame != Frame.GLOBAL) {
      found.put(FRAME, frame);
    }
    Set<String> located =
        found.keySet().stream()
            .filter(name -> found.get(name) instanceof Variable)
            .collect(Collectors.toSet());
    return Map.entry(
        new Procedure(
            source,
            arity,
            List.copyOf(found.keySet()),
            found.values().stream().anyMatch(Operand.class::isInstance),
            located),
        found.values().toArray());
  }
}
