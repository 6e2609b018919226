package lkernel.core.exp;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lkernel.core.value.Frame;

/** Describes the frames that forms make, for every evaluator that makes frames. */
public final class FrameShapes {
  private FrameShapes() {}

  public static Frame.Shape ofCall(Exp.Lambda lambda) {
    return of(lambda.binders(), requireNonNullElse(lambda.label(), ""), lambda.children());
  }

  /** {@code body} is what runs in the frame next. */
  public static Frame.Shape ofLet(List<String> variables, List<Exp> body) {
    return of(variables, "let", body);
  }

  public static Frame.Shape ofLetrec(Exp.Letrec letrec) {
    return of(letrec.binders(), "letrec", letrec.body());
  }

  private static Frame.Shape of(List<String> variables, String maker, List<Exp> body) {
    boolean defines = body.size() == 1 && body.get(0).isBodyWithDefinitions();
    return new Frame.Shape(
        variables, maker, defines ? body.get(0).children().get(0).binders() : List.of());
  }
}
