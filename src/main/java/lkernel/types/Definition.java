package lkernel.types;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.type.Type;
import lkernel.core.value.Names;
import org.jspecify.annotations.Nullable;

/** A global name while a program is checked. */
final class Definition {
  /** Where its type comes from. */
  enum Kind {
    /** Its value, which an earlier cell has computed. */
    VALUE,
    /** The lambda that the program defines it as. */
    PROCEDURE,
    /** Any other expression, whose type was found at its place in the program. */
    COMPUTED,
    /** Nothing: it is not defined. */
    FREE
  }

  final String name;
  final Kind kind;
  final Exp term;
  final Names mentions;
  final @Nullable Type annotation;

  /** Null until it is needed, and again once a name that it uses has been defined anew. */
  @Nullable Type type;

  /** The type that an assigned definition had before it was outdated, and must keep. */
  @Nullable Type earlier;

  @Nullable Failure failure;

  /** Whether its evaluation may have made a location. */
  boolean hasState;

  Set<String> writtenVariables = Set.of();

  /**
   * For a computed one: the definitions that it may still call, and that have since been replaced,
   * with their types.
   */
  final Map<String, Type> replaced = new HashMap<>();

  Definition(String name, Kind kind, Exp term, Names mentions, @Nullable Type annotation) {
    this.name = name;
    this.kind = kind;
    this.term = term;
    this.mentions = mentions;
    this.annotation = annotation;
  }

  boolean isInferredOnDemand() {
    return kind == Kind.VALUE || kind == Kind.PROCEDURE;
  }
}
