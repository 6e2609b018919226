package lkernel.language.substitution;

import java.util.HashSet;
import java.util.Set;
import lkernel.core.chain.Env;
import lkernel.core.chain.EnvIndex;
import lkernel.core.program.Form;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.language.marking.AcceptedChains;
import lkernel.language.settings.Key;
import lkernel.primitives.Globals;

/** A chain of definitions in a session. Languages that share one see each other's definitions. */
public final class Chain {
  private final Key<Env> definitions = new Key<>(() -> Env.Empty.ENV);
  private final Key<EnvIndex> index = new Key<>(EnvIndex::new);

  private final Key<AcceptedChains> accepted = new Key<>(AcceptedChains::new);

  /** The global names that a set! has ever been written for. */
  private final Key<Set<String>> assignable = new Key<>(HashSet::new, HashSet::new);

  public Set<String> assignable(Host host) {
    return host.lasting(assignable);
  }

  public Env in(Host host) {
    return host.definitions(definitions);
  }

  public Globals globals(Host host) {
    return new Globals(in(host), host.cache(index), assignable(host));
  }

  /** The reductions that have been accepted in the languages of this chain. */
  AcceptedChains accepted(Host host) {
    return host.lasting(accepted);
  }

  public void extend(Form.Define definition, Value value, Host host) {
    host.define(definitions, in(host).extend(definition, value));
  }
}
