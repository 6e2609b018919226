package lkernel.magics.call;

import java.util.Set;

/** The earlier states of a session. */
public interface Timeline {
  /** Tells whether there was anything to undo. */
  boolean undo();

  void checkpoint(String name);

  /** Tells whether there is such a checkpoint. */
  boolean restore(String name);

  Set<String> checkpoints();

  /** Forgets the definitions, and all that undo could bring back. Checkpoints stay. */
  void clear();

  /** Does work, and then takes back its definitions and its effects. */
  void temporarily(Runnable work);
}
