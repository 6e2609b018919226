package lkernel.core.chain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Finds a name in a chain in constant time. It follows whichever chain it is asked about, at a cost
 * in line with how far that is from the last one.
 */
public final class EnvIndex {
  private final Shadowing<Env.Binding> entries = new Shadowing<>();
  private Env indexed = Env.Empty.ENV;

  public @Nullable Value lookup(Env chain, String name) {
    Env.Binding binding = binding(chain, name);
    return binding == null ? null : binding.value();
  }

  /** For an imported name, it is the binding of the module's variable. */
  public Env.@Nullable Binding binding(Env chain, String name) {
    Env.Binding binding = ownBinding(chain, name);
    return binding == null || binding.imported() == null
        ? binding
        : entries.get(binding.imported());
  }

  public Env.@Nullable Binding ownBinding(Env chain, String name) {
    follow(chain);
    return entries.get(name);
  }

  public List<String> names(Env chain) {
    follow(chain);
    return List.copyOf(entries.names());
  }

  private void follow(Env chain) {
    if (chain == indexed) {
      return;
    }
    Deque<Env.Binding> missing = new ArrayDeque<>();
    Env wanted = chain;
    while (wanted != indexed) {
      if (wanted.size() > indexed.size() && wanted instanceof Env.Binding binding) {
        missing.push(binding);
        wanted = binding.older();
      } else if (indexed instanceof Env.Binding binding) {
        entries.unbind(binding.name());
        indexed = binding.older();
      }
    }
    for (Env.Binding binding : missing) {
      entries.bind(binding.name(), binding);
      indexed = binding;
    }
  }
}
