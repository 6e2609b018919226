package lkernel.syntax;

import java.util.List;
import lkernel.core.type.Type;

/**
 * Writes types.
 *
 * @param curried whether arrows group to the right with no parentheses, as in the lambda calculus
 */
public record TypeWriter(Printout out, boolean curried) {
  public void write(Type type) {
    write(type, curried);
  }

  private void write(Type type, boolean bare) {
    List<Type> parts = type.parts();
    if (out.isCut()) {
      return;
    }
    if (parts.isEmpty()) {
      out.text(type.name());
    } else if (type.is(Type.ARROW)) {
      procedure(parts, bare);
    } else {
      out.open("(" + type.name());
      parts.forEach(
          part -> {
            out.softGap(2);
            write(part, false);
          });
      out.close(")");
    }
  }

  private void procedure(List<Type> parts, boolean bare) {
    out.open(bare ? "" : "(");
    out.text(parts.size() == 1 ? "Empty" : "");
    for (int i = 0; i < parts.size() - 1; i++) {
      if (i > 0) {
        out.softGap(1);
        out.text("* ");
      }
      write(parts.get(i), false);
    }
    out.softGap(1);
    out.text("-> ");
    write(parts.get(parts.size() - 1), curried);
    out.close(bare ? "" : ")");
  }
}
