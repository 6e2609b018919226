package lkernel.core.text;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a lambda besides its parameters and its body.
 *
 * @param label the name it was defined under, for error messages
 * @param variadic whether its last parameter gets a list of the remaining arguments
 */
public record Heading(@Nullable String label, boolean variadic, @Nullable Span span) {
  public Heading labelled(@Nullable String name) {
    return new Heading(name, variadic, span);
  }
}
