package lkernel.syntax.scheme;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Reach;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Source;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/** Decides what a name means where it stands: a keyword, a variable or something built in. */
final class References {
  /** In place of a count of operands, for a name that is no operator. */
  static final int NO_CALL = -1;

  private static final Pattern DEFINITION =
      Pattern.compile("(?m)^[ \\t]{0,8}[(\\[]define[\\s(]+([^\\s()\\[\\]]+)");
  private static final Map<Source, Set<String>> DEFINED_IN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Scope scope;
  private final BoundNames bound;
  private final Map<String, Exp> primOps = new HashMap<>();

  References(Scope scope, BoundNames bound) {
    this.scope = scope;
    this.bound = bound;
  }

  /** Null unless the datum is a keyword here. Below Scheme, and and or are primitives. */
  @Nullable Keyword keyword(Datum datum) {
    Keyword keyword = Keyword.spelt(datum.name());
    return keyword == null || keyword.isReserved()
        ? keyword
        : (keyword.level() == Level.SCHEME && scope.level() != Level.SCHEME) || isVariable(datum)
            ? null
            : keyword;
  }

  /**
   * Whether the user has given this name a meaning. As in Racket, a definition further down the
   * text counts.
   */
  boolean isVariable(Datum datum) {
    String name = datum.name();
    return name != null
        && (bound.contains(name)
            || scope.defined().test(name)
            || ((Keyword.spelt(name) != null || Missing.isForm(name))
                && definedIn(datum.span().source()).contains(name)));
  }

  private static Set<String> definedIn(Source source) {
    return DEFINED_IN.computeIfAbsent(
        source,
        key ->
            DEFINITION
                .matcher(source.text())
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet()));
  }

  Exp to(String name, Datum datum, int operands) {
    Keyword keyword = keyword(datum);
    // Where and or or is passed as a value, it is the primitive.
    if (keyword != null
        && keyword.level() != Level.SCHEME
        && (keyword.isReserved() || scope.level().includes(keyword.level()))) {
      throw datum
          .error("{} is a keyword, so it has no value of its own.", name)
          .hint("Write " + keyword.usage() + ".")
          .abort();
    }
    if (name.startsWith(Vocabulary.BUILTIN_PREFIX)) {
      return prefixed(name, datum);
    }
    Vocabulary vocabulary = scope.vocabulary();
    Level level = vocabulary.levelOf(name);
    if (level == null || !scope.level().includes(level) || bound.contains(name)) {
      return new Exp.VarRef(name, Reach.DEFINITIONS, datum.span());
    }
    Primitive primitive = vocabulary.primitive(name, scope.level());
    if (primitive == null || scope.defined().test(name)) {
      return new Exp.VarRef(
          name,
          scope.level() == Level.SCHEME && vocabulary.needsVariadic(name, operands)
              ? Reach.DEFINITIONS_THEN_VARIADIC
              : Reach.DEFINITIONS_THEN_BUILTINS,
          datum.span());
    }
    return primOps.computeIfAbsent(
        name,
        key ->
            new Exp.PrimOp(
                primitive,
                scope.level() == Level.SCHEME || !vocabulary.isSettledWhenRead(name),
                primitive.names()));
  }

  /** The library's helpers have the prefix in their very names. */
  private Exp prefixed(String spelling, Datum datum) {
    String name =
        scope.vocabulary().levelOf(spelling) != null
            ? spelling
            : spelling.substring(Vocabulary.BUILTIN_PREFIX.length());
    Level level = scope.vocabulary().levelOf(name);
    if (level == null || (bound.contains(name) && scope.vocabulary().primitive(name) == null)) {
      throw datum.error("{} is not a built-in name that can be reached here.", spelling).abort();
    }
    require(level, datum, name);
    return builtin(name);
  }

  Exp builtin(String name) {
    Primitive primitive = scope.vocabulary().primitive(name, scope.level());
    return primitive == null
        ? new Exp.VarRef(name, Reach.BUILTINS, null)
        : new Exp.PrimOp(bound.contains(name) ? primitive.unhidden() : primitive);
  }

  void require(Level level, Datum datum, String what) {
    if (!scope.level().includes(level)) {
      throw lacking(level, scope.level(), datum, what).abort();
    }
  }

  static Failure lacking(Level needed, Level inForce, Datum datum, String what) {
    return datum
        .error("{} is not part of {}: it comes with {}.", what, inForce, needed)
        .hint(
            "Use %lang "
                + needed
                + (needed == Level.SCHEME ? "." : ", or wrap the code in (" + needed + " …)."));
  }
}
