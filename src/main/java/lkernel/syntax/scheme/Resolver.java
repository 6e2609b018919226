package lkernel.syntax.scheme;

import java.util.HashMap;
import java.util.Map;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Namespace;
import lkernel.core.value.Names;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.terms.analysis.BoundNames;

/**
 * Says what each identifier means where it stands. It knows the variables in scope, the session's
 * definitions, and those of the top level of the text that is being read.
 */
final class Resolver {
  /** In place of a count of operands, for a name that is no operator. */
  static final int NO_CALL = -1;

  /** What an identifier is. A name with no meaning yet is a global that may be defined later. */
  enum Kind {
    LOCAL,
    GLOBAL,
    BUILTIN,
    KEYWORD
  }

  private final Scope scope;
  private final Cursor text;
  private final BoundNames bound = new BoundNames();
  private final Map<String, Exp> primOps = new HashMap<>();

  Resolver(Scope scope, Cursor text) {
    this.scope = scope;
    this.text = text;
  }

  /** The local variables, which the parser enters and leaves. */
  BoundNames bound() {
    return bound;
  }

  Kind kindOf(String name) {
    Keyword keyword = Keyword.spelt(name);
    if (keyword != null && keyword.isReserved()) {
      return Kind.KEYWORD;
    }
    if (bound.contains(name)) {
      return Kind.LOCAL;
    }
    if (scope.defined().test(name)) {
      return Kind.GLOBAL;
    }
    // Below Scheme, and and or are primitives.
    boolean startsForm =
        keyword == null
            ? Unsupported.isForm(name)
            : keyword.level() != Level.SCHEME || scope.level() == Level.SCHEME;
    if (startsForm) {
      // As in Racket, a definition further down the text hides a keyword too.
      return text.definedNames(TopLevel::definedIn).contains(name) ? Kind.GLOBAL : Kind.KEYWORD;
    }
    return isBuiltIn(name) ? Kind.BUILTIN : Kind.GLOBAL;
  }

  private boolean isBuiltIn(String name) {
    Level level = scope.vocabulary().levelOf(name);
    return level != null && scope.level().includes(level);
  }

  /** Whether the datum starts a special form, or one that this level or the kernel lacks. */
  boolean isKeyword(Datum datum) {
    String name = datum.name();
    return name != null && kindOf(name) == Kind.KEYWORD;
  }

  /** The expression for an identifier that is used for its value. */
  Exp reference(String name, Datum datum, int operands) {
    if (name.startsWith(Primitive.PREFIX)) {
      return prefixed(name, datum);
    }
    Kind kind = kindOf(name);
    Keyword keyword = kind == Kind.KEYWORD ? Keyword.spelt(name) : null;
    // Where and or or is passed as a value, it is the primitive.
    if (keyword != null
        && keyword.level() != Level.SCHEME
        && (keyword.isReserved() || scope.level().includes(keyword.level()))) {
      throw datum
          .error("{} is a keyword, so it has no value of its own.", name)
          .hint("Write " + keyword.usage() + ".");
    }
    Namespace namespace = scope.namespace();
    if (kind == Kind.LOCAL || !isBuiltIn(name) || namespace.names().contains(name)) {
      return variable(name, datum);
    }
    Vocabulary vocabulary = scope.vocabulary();
    boolean isScheme = scope.level() == Level.SCHEME;
    Primitive primitive = vocabulary.primitive(name, scope.level());
    if (primitive == null || scope.defined().test(name)) {
      String builtin = isScheme ? vocabulary.versionFor(name, operands) : name;
      return new Exp.VarRef(name, !namespace.isModule(), builtin, datum.span(), Names.of(name));
    }
    boolean redefinable =
        !namespace.isModule() && (isScheme || !vocabulary.isSettledWhenRead(name));
    return primOps.computeIfAbsent(
        name, key -> new Exp.PrimOp(primitive, name, redefinable, primitive.names()));
  }

  /** The variable of a set!. */
  Exp target(Datum datum) {
    String name = BindingParser.variable(datum);
    Exp.VarRef variable = variable(name, datum);
    if (kindOf(name) != Kind.LOCAL) {
      scope.assigns().accept(variable.name());
    }
    return variable;
  }

  private Exp.VarRef variable(String name, Datum datum) {
    return new Exp.VarRef(
        bound.contains(name) ? name : scope.namespace().global(name), null, datum.span());
  }

  /** The library's helpers have the prefix in their very names. */
  private Exp prefixed(String spelling, Datum datum) {
    String name =
        scope.vocabulary().levelOf(spelling) != null
            ? spelling
            : spelling.substring(Primitive.PREFIX.length());
    Level level = scope.vocabulary().levelOf(name);
    if (level == null || (bound.contains(name) && scope.vocabulary().primitive(name) == null)) {
      throw datum.error("{} is not a built-in name that can be reached here.", spelling);
    }
    require(level, datum, name);
    return builtin(name);
  }

  /** A built-in, whatever the user has called by its name. */
  Exp builtin(String name) {
    Primitive primitive = scope.vocabulary().primitive(name, scope.level());
    return primitive == null
        ? Exp.VarRef.ofBuiltin(name)
        : Exp.PrimOp.of(primitive, bound.contains(name));
  }

  void require(Level level, Datum datum, String what) {
    if (!scope.level().includes(level)) {
      throw lacking(level, scope.level(), datum, what);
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
