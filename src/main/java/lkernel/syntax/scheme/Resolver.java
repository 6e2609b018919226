package lkernel.syntax.scheme;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.macro.BuiltinMacros;
import lkernel.syntax.scheme.macro.Locals;
import lkernel.syntax.scheme.macro.Macro;
import lkernel.syntax.scheme.macro.SyntaxRules;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * Says what each identifier means where it stands. It knows the variables and macros in scope, the
 * session's definitions, and those of the top level of the text that is being read.
 */
final class Resolver {
  /** In place of a count of operands, for a name that is no operator. */
  static final int NO_CALL = -1;

  /**
   * Where the search for an identifier ends.
   *
   * @param local its binding, if it has one in scope or as a macro's own global
   * @param scope where it is global otherwise; null if a built-in macro brought it in, so that it
   *     is built in too
   */
  private record Found(
      String name, Locals.@Nullable Binding local, boolean isGlobal, @Nullable Scope scope) {}

  private final Scope scope;
  private final Cursor text;
  private final Locals locals = new Locals();
  private final Map<String, Exp> primOps = new HashMap<>();

  /** Stand-ins for the globals that a macro mentions where a local variable has their name. */
  private final Map<String, Exp> standIns = new HashMap<>();

  Resolver(Scope scope, Cursor text) {
    this.scope = scope;
    this.text = text;
  }

  Locals locals() {
    return locals;
  }

  /** That of the text, for the names that only one dialect has. */
  String dialect() {
    return TopLevel.of(text).dialect();
  }

  private Found find(Datum identifier) {
    Datum original = identifier;
    Scope home = scope;
    int depth = Integer.MAX_VALUE;
    Locals.Binding local = locals.find(original.key(), depth);
    for (;
        local == null && original instanceof Datum.Alias alias;
        local = locals.find(original.key(), depth)) {
      original = alias.original();
      String global = alias.origin().globals.get(original.key());
      if (global != null) {
        return new Found(
            global,
            new Locals.Binding(
                global,
                global,
                scope.definitions().apply(global) instanceof Macro macro ? macro : null),
            true,
            scope);
      }
      depth = Math.min(depth, alias.origin().depth);
      home = alias.origin().namespace == null ? null : scope.in(alias.origin().namespace);
    }
    return new Found(requireNonNull(identifier.name()), local, false, home);
  }

  private boolean isDefined(Found found) {
    return found.local() != null
        || (found.scope() != null && found.scope().defined().test(found.name()));
  }

  /** As in Racket, a definition further down the text hides a keyword too. */
  private boolean isDefinedBelow(Found found) {
    return found.scope() != null && TopLevel.of(text).names().contains(found.name());
  }

  /** Whether the datum starts a special form, or one that this level or the kernel lacks. */
  boolean isKeyword(Datum datum) {
    if (datum.name() == null) {
      return false;
    }
    Found found = find(datum);
    Keyword keyword = Keyword.spelt(datum.name());
    if (keyword != null && keyword.isReserved()) {
      return found.local() == null;
    }
    // Below Scheme, and and or are primitives.
    boolean startsForm =
        keyword == null
            ? Unsupported.isForm(found.name())
            : keyword.level() != Level.SCHEME || scope.level() == Level.SCHEME;
    return startsForm && !isDefined(found) && !isDefinedBelow(found);
  }

  /** Whether the datum is a list that this keyword starts. */
  boolean starts(Keyword keyword, Datum datum) {
    return datum instanceof Datum.Group group
        && Keyword.spelt(group.head()) == keyword
        && isKeyword(group.items().get(0));
  }

  /** The macro that an identifier names, if it does. */
  @Nullable Macro macro(Datum identifier) {
    if (identifier.name() == null || scope.level() != Level.SCHEME) {
      return null;
    }
    Found found = find(identifier);
    Scope home = found.scope();
    if (found.local() != null) {
      return found.local().macro();
    }
    Catalogue builtin = BuiltinMacros.entry(found.name());
    if (home == null) {
      return builtin == null ? null : BuiltinMacros.named(found.name());
    }
    Value defined =
        isDefined(found) ? home.definitions().apply(home.namespace().global(found.name())) : null;
    if (defined != null) {
      return defined instanceof Macro macro ? macro : null;
    }
    return builtin == null && (Keyword.spelt(found.name()) != null || isBuiltIn(found.name()))
        ? null
        : undefinedMacro(found, builtin);
  }

  /** One that the text defines further down, or else a built-in one. */
  private @Nullable Macro undefinedMacro(Found found, @Nullable Catalogue builtin) {
    SyntaxRules below = TopLevel.of(text).macros().get(found.name());
    if (below != null) {
      return new Macro(found.name(), below, 0, scope.namespace());
    }
    return builtin != null
            && isHere(builtin.dialect())
            && !isDefined(found)
            && !isDefinedBelow(found)
        ? BuiltinMacros.named(found.name())
        : null;
  }

  /** Whether a built-in macro has brought the identifier in. */
  boolean isSealed(Datum identifier) {
    return find(identifier).scope() == null;
  }

  private boolean isHere(String dialect) {
    return dialect.isEmpty() || dialect.equals(dialect());
  }

  private boolean isBuiltIn(String name) {
    Level level = scope.vocabulary().levelOf(name);
    return level != null
        && scope.level().includes(level)
        && isHere(scope.vocabulary().dialectOf(name));
  }

  /** The expression for an identifier that is used for its value. */
  Exp reference(String name, Datum datum, int operands) {
    if (name.startsWith(Primitive.PREFIX)) {
      return prefixed(name, datum);
    }
    Keyword keyword = Keyword.spelt(name);
    // Where and or or is passed as a value, it is the primitive.
    if (keyword != null
        && keyword.level() != Level.SCHEME
        && isKeyword(datum)
        && (keyword.isReserved() || scope.level().includes(keyword.level()))) {
      throw datum
          .error("{} is a keyword, so it has no value of its own.", name)
          .hint("Write " + keyword.usage() + ".");
    }
    Found found = find(datum);
    refuseMacro(found, datum);
    Scope home = found.scope();
    if (found.local() == null && home == null && scope.vocabulary().levelOf(name) != null) {
      return uncaptured(builtin(name));
    }
    if (found.local() != null
        || home == null
        || !isBuiltIn(name)
        || home.namespace().names().contains(name)) {
      return variable(found, datum);
    }
    return uncaptured(builtinUnlessDefined(name, datum, operands, home));
  }

  private void refuseMacro(Found found, Datum datum) {
    if (isDefined(found) && macro(datum) != null) {
      throw datum.error("{} is a macro, so it has no value of its own.", found.name());
    }
  }

  private Exp builtinUnlessDefined(String name, Datum datum, int operands, Scope home) {
    Vocabulary vocabulary = scope.vocabulary();
    boolean isScheme = scope.level() == Level.SCHEME;
    boolean inModule = home.namespace().isModule();
    Primitive primitive = vocabulary.primitive(name, scope.level());
    if (primitive != null && primitive.has(Primitive.Trait.CHANGES_PAIRS)) {
      scope.assigns().accept(Scope.PAIRS);
    }
    if (primitive == null || home.defined().test(name)) {
      String builtin = isScheme ? vocabulary.versionFor(name, operands) : name;
      return new Exp.VarRef(name, !inModule, builtin, datum.span(), Names.of(name));
    }
    boolean redefinable = !inModule && (isScheme || !vocabulary.isSettledWhenRead(name));
    return primOps.computeIfAbsent(
        name + (redefinable ? "" : " "),
        key -> new Exp.PrimOp(primitive, name, redefinable, primitive.names()));
  }

  /** The variable of a set!. */
  Exp target(Datum datum) {
    BindingParser.requireName(datum, isKeyword(datum));
    Found found = find(datum);
    refuseMacro(found, datum);
    if (found.local() == null || found.isGlobal()) {
      scope.assigns().accept(globalName(found));
    }
    return variable(found, datum);
  }

  private static String globalName(Found found) {
    return found.isGlobal() || found.scope() == null
        ? found.name()
        : found.scope().namespace().global(found.name());
  }

  private Exp variable(Found found, Datum datum) {
    return found.local() != null && !found.isGlobal()
        ? new Exp.VarRef(found.local().name(), null, datum.span())
        : uncaptured(new Exp.VarRef(globalName(found), null, datum.span()));
  }

  private Exp uncaptured(Exp global) {
    if (!locals.hasVariable(Exp.nameOf(global))) {
      return global;
    }
    String standIn = " " + standIns.size();
    standIns.put(standIn, global);
    return new Exp.VarRef(standIn);
  }

  /**
   * Puts the globals in the place of their stand-ins. Substitution renames the variables that would
   * capture them.
   */
  Exp finished(Exp exp) {
    return standIns.isEmpty()
        ? exp
        : new Substitution(standIns).applyTo(exp, Renaming.NEEDED, text.budget()).result();
  }

  /** The library's helpers have the prefix in their very names. */
  private Exp prefixed(String spelling, Datum datum) {
    String name =
        scope.vocabulary().levelOf(spelling) != null
            ? spelling
            : spelling.substring(Primitive.PREFIX.length());
    Level level = scope.vocabulary().levelOf(name);
    if (level == null || (locals.hasVariable(name) && scope.vocabulary().primitive(name) == null)) {
      throw datum.error("{} is not a built-in name that can be reached here.", spelling);
    }
    require(level, datum, name);
    return builtin(name);
  }

  /** A built-in, whatever the user has called by its name. */
  Exp builtin(String name) {
    Primitive primitive = scope.vocabulary().primitive(name, scope.level());
    if (primitive != null && primitive.has(Primitive.Trait.CHANGES_PAIRS)) {
      scope.assigns().accept(Scope.PAIRS);
    }
    return primitive == null
        ? Exp.VarRef.ofBuiltin(name)
        : Exp.PrimOp.of(primitive, locals.hasVariable(name));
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
