package lkernel.semantics.smallstep;

import java.util.Locale;
import lkernel.core.Exp;

/** The rules that let a step be taken inside a part of a term, named for that part. */
public enum Congruence {
  OPERATOR,
  OPERAND,
  TEST,
  BRANCH,
  BINDING,
  SEQUENCE,
  BODY;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Congruence into(Exp form, int child) {
    if (form instanceof Exp.App) {
      return child == 0 ? OPERATOR : OPERAND;
    }
    if (form instanceof Exp.If || form instanceof Exp.Cond) {
      return child == 0 ? TEST : BRANCH;
    }
    if (form instanceof Exp.Begin) {
      return SEQUENCE;
    }
    return form instanceof Exp.Let && child < form.binders().size() ? BINDING : BODY;
  }
}
