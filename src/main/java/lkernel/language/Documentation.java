package lkernel.language;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a language says of its own names, for help, completion and errors. */
public interface Documentation {
  /** Its keywords and built-in names. */
  List<String> names();

  @Nullable HelpEntry help(String name);

  /** Why a name is unbound, if the language knows better than to suspect its spelling. */
  default Optional<String> explainUnbound(String name, Host host) {
    return Optional.empty();
  }
}
