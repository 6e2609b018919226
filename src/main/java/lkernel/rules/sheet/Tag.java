package lkernel.rules.sheet;

import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** Atoms that nobody can type. Most start a list, and say what it stands for. */
public enum Tag implements Value.Atom {
  /** The items of ⟨a, b⟩ follow. */
  TUPLE("⟨⟩"),
  /** Entries follow, each a list of a key and its value. */
  MAP("{}"),
  HOLE("□"),
  /** The result of a judgment that computes nothing, such as {@code n nat}. */
  HOLDS("holds"),
  /** In a rule, E[t]: the context and the term follow. */
  PLUG("[]"),
  /** In a rule, t[x ↦ v] or σ[x ↦ n]: the term and a list of entries follow. */
  UPDATE("[↦]"),
  /** In a rule, σ(x): the map and the key follow. */
  LOOKUP("()");

  private final String text;

  Tag(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  public boolean starts(Value term) {
    return term instanceof Pair pair && pair.car() == this;
  }

  @Override
  public String typeName() {
    return new Value.Symbol(text).typeName();
  }

  @Override
  public void print(ValueWriter out) {
    new Value.Symbol(text).print(out);
  }
}
