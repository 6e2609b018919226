package lkernel.grading;

/** Why a notebook cannot be handed out or graded with. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }
}
