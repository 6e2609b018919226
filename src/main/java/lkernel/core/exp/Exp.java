package lkernel.core.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Position.Part;
import lkernel.core.exp.Position.Timing;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Heading;
import lkernel.core.text.Span;
import lkernel.core.text.Template;
import lkernel.core.type.Annotations;
import lkernel.core.value.Held;
import lkernel.core.value.Names;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Each form says what its children and binders are, and when each child is
 * evaluated, so that substitution, comparison and the search for a redex are written once for all
 * forms.
 *
 * <p>Terms share structure, so the records' own {@code equals}, {@code hashCode} and {@code
 * toString} can take exponential time. Use {@code Alpha} and the printers.
 */
public sealed interface Exp {
  /** Where a continuation waits for its value. */
  static Exp hole() {
    return new VarRef(HOLE);
  }

  String HOLE = "□";

  /** The names that this expression mentions and does not bind. */
  Names names();

  <R> R accept(ExpVisitor<R> visitor);

  /** The subexpressions, in the order in which they are written. */
  List<Exp> children();

  Position position(int child);

  /** The children that evaluating this may evaluate: all but the body of a lambda. */
  default Stream<Exp> evaluatedChildren() {
    List<Exp> all = children();
    return IntStream.range(0, all.size())
        .filter(i -> position(i).timing() != Timing.DELAYED)
        .mapToObj(all::get);
  }

  /** Where it was written. A form that keeps no place has that of its last part. */
  default @Nullable Span span() {
    return children().isEmpty() ? null : children().get(children().size() - 1).span();
  }

  /** What it applies, if it is an application. */
  default @Nullable Exp operator() {
    return null;
  }

  /** The name that it was defined under, if it is a lambda that has one. */
  default boolean isBodyWithDefinitions() {
    return false;
  }

  default @Nullable String label() {
    return null;
  }

  /** The same under that name, if it is a form that keeps one. */
  default Exp labelled(@Nullable String name) {
    return this;
  }

  /** Where its value is kept, if it is a copy of a shared operand. */
  default @Nullable Thunk thunk() {
    return null;
  }

  /** The location that it stands for, if substitution put it in a variable's place. */
  default @Nullable Variable variable() {
    return null;
  }

  /** The variables that this form declares. */
  default List<String> binders() {
    return List.of();
  }

  /** How many of the binders, from the first on, have the given child in their scope. */
  default int bindersOver(int child) {
    return 0;
  }

  /** How many nested scopes the form puts the given child in. An empty one counts too. */
  default int scopesOver(int child) {
    return bindersOver(child) > 0 ? 1 : 0;
  }

  /** What tells two forms of one kind apart, besides their binders and children. */
  default List<Integer> outline() {
    return List.of();
  }

  /** The types that were written for its variables. They never change what it means. */
  default Annotations annotations() {
    return Annotations.NONE;
  }

  /** The same form with other annotations, if it can have any. */
  default Exp annotated(Annotations others) {
    return this;
  }

  /** The same form with other parts. */
  Exp with(List<String> binders, List<Exp> children);

  default Exp withChild(int index, Exp child) {
    Exp[] children = children().toArray(new Exp[0]);
    children[index] = child;
    return with(binders(), List.of(children));
  }

  /** The expression that denotes a value: the lectures' {@code valueToLitExp}. */
  static Exp of(Value value) {
    if (value instanceof TermValue code) {
      return code.term();
    }
    return value instanceof Primitive primitive ? new PrimOp(primitive) : new Lit(value);
  }

  /** The term that substitution puts in a variable's place. */
  static Exp standingFor(Held held) {
    if (held instanceof Variable variable) {
      return new Loc(variable);
    }
    return held instanceof Operand operand ? operand.substituted() : of((Value) held);
  }

  /** The value that this expression denotes as it stands, or null if it takes evaluating. */
  default @Nullable Value asValue() {
    if (this instanceof Lit lit) {
      return lit.value();
    }
    if (this instanceof PrimOp op) {
      return op.primitive();
    }
    return this instanceof Lambda lambda ? new Closure(lambda) : null;
  }

  /** Whether it is a value as it stands, whatever is defined later. */
  default boolean isFixedValue() {
    return asValue() != null && !(this instanceof Name named && named.redefinable());
  }

  /** What a curried call applies: the f of ((f a) b). Anything else is its own head. */
  static Exp head(Exp exp) {
    Exp head = unshared(exp);
    while (head instanceof App app) {
      head = unshared(app.operator());
    }
    return head;
  }

  /** The expression without the marks that tie it to its copies. */
  static Exp unshared(Exp exp) {
    Exp inner = exp;
    while (inner instanceof Shared shared) {
      inner = shared.operand();
    }
    return inner;
  }

  /** The name of a variable or a primitive; null for anything else. */
  static @Nullable String nameOf(@Nullable Exp exp) {

    return exp instanceof Name named ? named.name() : null;
  }

  /** The name that a failure is about, if it is for want of a definition. */
  static Optional<String> undefinedIn(Failure failure) {
    boolean isUnbound = failure.kind() == ErrorKind.UNBOUND;
    return Optional.ofNullable(
        isUnbound && failure.subjects().get(0) instanceof Exp exp ? nameOf(exp) : null);
  }

  /**
   * What is evaluated after a transfer of control. {@code literal} gives the expression for a
   * value.
   */
  static Exp after(Control.Transfer transfer, Function<Value, Exp> literal, @Nullable Span span) {
    List<Exp> arguments = transfer.arguments().stream().map(literal).toList();
    if (transfer.operator() == null) {
      return arguments.get(0);
    }
    String helper =
        transfer.operator() instanceof Closure closure ? closure.heading().label() : null;
    return App.of(
        helper != null && helper.startsWith(Primitive.PREFIX)
            ? VarRef.ofBuiltin(helper)
            : literal.apply(transfer.operator()),
        arguments,
        span);
  }

  /** A body as one expression. */
  static Exp sequence(List<Exp> body) {
    return body.size() == 1 ? body.get(0) : new Begin(body);
  }

  /** The expressions of a body: the inverse of {@link #sequence}. */
  static List<Exp> statements(Exp body) {
    return body instanceof Begin begin ? begin.children() : List.of(body);
  }

  /** For a form whose children are an initial expression for each binder, and then a body. */
  private static Position inBlock(Exp form, int child, Timing timing) {
    return new Position(
        child < form.binders().size() ? Part.BINDING : Part.BODY,
        timing,
        child == form.children().size() - 1);
  }

  /** For a form that evaluates its children in turn, and may end in the last. */
  private static Position inSeries(Exp form, int child, Part part) {
    boolean isLast = child == form.children().size() - 1;
    return new Position(part, child == 0 && !isLast ? Timing.STRICT : Timing.LATER, isLast);
  }

  private static Names namesIn(List<Exp> children) {
    Names[] names = new Names[children.size()];
    Arrays.setAll(names, i -> children.get(i).names());
    return Names.union(names);
  }

  /** The names of a body, less its binders. */
  private static Names namesUnder(List<String> binders, List<Exp> body) {
    Collection<String> bound = binders.size() > 8 ? new HashSet<>(binders) : binders;
    return namesIn(body).without(bound::contains);
  }

  /** A form with no subexpression. */
  sealed interface Leaf extends Exp {
    @Override
    default Position position(int child) {
      throw new IndexOutOfBoundsException(child);
    }

    @Override
    default List<Exp> children() {
      return List.of();
    }

    @Override
    default Exp with(List<String> binders, List<Exp> children) {
      return this;
    }
  }

  /** A number, boolean, string or quotation, or a pair or void that was put back in a term. */
  record Lit(Value value, @Nullable Span span) implements Leaf {
    public Lit(Value value) {
      this(value, null);
    }

    @Override
    public Names names() {
      return value.names();
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitLit(this);
    }
  }

  /** An identifier, with what the resolver found that it may mean where no binder replaces it. */
  sealed interface Name extends Leaf {
    String name();

    /** Whether a definition of the name counts, even one that is made later. */
    boolean redefinable();

    /** The built-in that it means where no definition counts; null if there is none. */
    @Nullable String builtin();
  }

  /** The name of a primitive. */
  record PrimOp(Primitive primitive, String name, boolean redefinable, Names names)
      implements Name {
    public PrimOp(Primitive primitive) {
      this(primitive, primitive.name(), false, primitive.names());
    }

    /** Where a variable has the primitive's name, it is spelt in a way that no variable can be. */
    public static PrimOp of(Primitive primitive, boolean hidden) {
      String name = (hidden ? Primitive.PREFIX : "") + primitive.name();
      return new PrimOp(primitive, name, false, Names.of(name));
    }

    @Override
    public String builtin() {
      return primitive.name();
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitPrimOp(this);
    }
  }

  /** A variable reference. */
  record VarRef(
      String name, boolean redefinable, @Nullable String builtin, @Nullable Span span, Names names)
      implements Name {
    public VarRef(String name, @Nullable String builtin, @Nullable Span span) {
      this(name, true, builtin, span, Names.of(name));
    }

    public VarRef(String name) {
      this(name, null, null);
    }

    /** A reference to a built-in, which no definition can hide. */
    public static VarRef ofBuiltin(String name) {
      return new VarRef(name, false, name, null, Names.of(name));
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitVarRef(this);
    }
  }

  /** An application: the operator, then the operands. */
  record App(List<Exp> children, @Nullable Span span, Names names) implements Exp {
    public App(List<Exp> children, @Nullable Span span) {
      this(List.copyOf(children), span, namesIn(children));
    }

    public static App of(Exp operator, List<? extends Exp> operands, @Nullable Span span) {
      return new App(Stream.concat(Stream.of(operator), operands.stream()).toList(), span);
    }

    @Override
    public Position position(int child) {
      return child == 0
          ? Position.of(Part.OPERATOR, Timing.STRICT)
          : Position.of(Part.OPERAND, Timing.BY_ORDER);
    }

    @Override
    public Exp operator() {
      return children.get(0);
    }

    public List<Exp> operands() {
      return children.subList(1, children.size());
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new App(children, span);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitApp(this);
    }
  }

  /** A conditional. */
  record If(Exp test, Exp then, Exp otherwise, Names names) implements Exp {
    public If(Exp test, Exp then, Exp otherwise) {
      this(test, then, otherwise, Names.union(test.names(), then.names(), otherwise.names()));
    }

    @Override
    public List<Exp> children() {
      return List.of(test, then, otherwise);
    }

    @Override
    public Position position(int child) {
      return child == 0
          ? Position.of(Part.TEST, Timing.STRICT)
          : new Position(Part.BRANCH, Timing.LATER, true);
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new If(children.get(0), children.get(1), children.get(2));
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** A procedure expression. Its binders are the parameters and its children the body. */
  record Lambda(
      List<String> binders,
      List<Exp> children,
      Heading heading,
      Annotations annotations,
      Names names)
      implements Exp {
    public Lambda(
        List<String> parameters, List<Exp> body, Heading heading, Annotations annotations) {
      this(
          List.copyOf(parameters),
          List.copyOf(body),
          heading,
          annotations,
          namesUnder(parameters, body).withLambda().with(annotations));
    }

    public Lambda(List<String> parameters, List<Exp> body) {
      this(parameters, body, new Heading(null, false, null), Annotations.NONE);
    }

    @Override
    public Exp annotated(Annotations others) {
      return new Lambda(binders, children, heading, others);
    }

    @Override
    public Position position(int child) {
      return new Position(Part.BODY, Timing.DELAYED, child == children.size() - 1);
    }

    @Override
    public @Nullable Span span() {
      return heading.span();
    }

    @Override
    public Lambda labelled(@Nullable String name) {
      return new Lambda(binders, children, heading.labelled(name), annotations, names);
    }

    @Override
    public @Nullable String label() {
      return heading.label();
    }

    /** The parameters that get one argument each. */
    public int required() {
      return binders.size() - (heading.variadic() ? 1 : 0);
    }

    @Override
    public List<Integer> outline() {
      return heading.variadic() ? List.of(1) : List.of();
    }

    @Override
    public int scopesOver(int child) {
      return 1;
    }

    public Exp body() {
      return sequence(children);
    }

    @Override
    public int bindersOver(int child) {
      return binders.size();
    }

    @Override
    public Lambda with(List<String> binders, List<Exp> children) {
      return new Lambda(binders, children, heading, annotations);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitLambda(this);
    }
  }

  /**
   * A {@code let}, or when sequential a {@code let*}. Its children are an initial expression for
   * each binder, then the body.
   */
  record Let(
      boolean sequential,
      List<String> binders,
      List<Exp> children,
      Annotations annotations,
      Names names)
      implements Exp {
    public Let(boolean sequential, List<String> binders, List<Exp> children) {
      this(sequential, binders, children, Annotations.NONE);
    }

    public Let(
        boolean sequential, List<String> binders, List<Exp> children, Annotations annotations) {
      this(
          sequential,
          List.copyOf(binders),
          List.copyOf(children),
          annotations,
          free(sequential, binders, children).with(annotations));
    }

    @Override
    public Exp annotated(Annotations others) {
      return new Let(sequential, binders, children, others);
    }

    private static Names free(boolean sequential, List<String> binders, List<Exp> children) {
      Names[] parts = new Names[children.size()];
      Set<String> bound = new HashSet<>();
      Set<String> boundInInits = sequential ? bound : Set.of();
      for (int i = 0; i < parts.length; i++) {
        boolean isInit = i < binders.size();
        parts[i] = children.get(i).names().without((isInit ? boundInInits : bound)::contains);
        if (isInit) {
          bound.add(binders.get(i));
        }
      }
      return Names.union(parts);
    }

    /** A let* is nested lets, so each of its variables has a scope to itself. */
    @Override
    public int scopesOver(int child) {
      int single = child < binders.size() ? 0 : 1;
      return sequential && !binders.isEmpty() ? bindersOver(child) : single;
    }

    @Override
    public List<Integer> outline() {
      return sequential ? List.of(1) : List.of();
    }

    /**
     * Whether a set! in a child from the given one on can reach the variable of this name that is
     * bound just before it.
     */
    public boolean assigns(String binder, int firstChild) {
      for (int i = firstChild; i < children.size(); i++) {
        if (children.get(i).names().assigns(binder)) {
          return true;
        }
        if (i < binders.size() && binders.get(i).equals(binder)) {
          return false;
        }
      }
      return false;
    }

    @Override
    public Position position(int child) {
      return inBlock(this, child, child < boundAtOnce() ? Timing.BY_ORDER : Timing.LATER);
    }

    /** How many variables are bound in one go: all for a let, the first for a let*. */
    public int boundAtOnce() {
      return sequential ? Math.min(1, binders.size()) : binders.size();
    }

    /** What those variables are substituted in: the body, or the rest of a let*. */
    public Exp scope() {
      List<Exp> rest = children.subList(boundAtOnce(), children.size());
      return boundAtOnce() == binders.size()
          ? sequence(rest)
          : new Let(true, binders.subList(1, binders.size()), rest, annotations.rest());
    }

    @Override
    public int bindersOver(int child) {
      if (child >= binders.size()) {
        return binders.size();
      }
      return sequential ? child : 0;
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Let(sequential, binders, children, annotations);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitLet(this);
    }
  }

  /** A clause of a cond. An else clause has no test; one with no body gives its test's value. */
  record Clause(@Nullable Exp test, List<Exp> body) {}

  /** A {@code cond}. Its children are the tests and bodies of its clauses, in order. */
  record Cond(List<Clause> clauses, List<Exp> children, Names names) implements Exp {
    public static Cond of(List<Clause> clauses) {
      List<Exp> children = new ArrayList<>();
      for (Clause clause : clauses) {
        if (clause.test() != null) {
          children.add(clause.test());
        }
        children.addAll(clause.body());
      }
      return new Cond(List.copyOf(clauses), List.copyOf(children), namesIn(children));
    }

    @Override
    public List<Integer> outline() {
      return clauses.stream()
          .map(clause -> clause.test() == null ? -clause.body().size() : clause.body().size())
          .toList();
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      List<Clause> rebuilt = new ArrayList<>();
      int next = 0;
      for (Clause clause : clauses) {
        Exp test = clause.test() == null ? null : children.get(next++);
        rebuilt.add(
            new Clause(test, List.copyOf(children.subList(next, next + clause.body().size()))));
        next += clause.body().size();
      }
      return of(rebuilt);
    }

    @Override
    public Position position(int child) {
      int end = 0;
      boolean isTail = false;
      for (int i = 0; end <= child; i++) {
        Clause clause = clauses.get(i);
        end += clause.body().size() + (clause.test() == null ? 0 : 1);
        isTail = child == end - 1 && !clause.body().isEmpty();
      }
      boolean decides = child == 0 && clauses.get(0).test() != null;
      return new Position(
          child == 0 ? Part.TEST : Part.BRANCH, decides ? Timing.STRICT : Timing.LATER, isTail);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitCond(this);
    }
  }

  /** Expressions that are evaluated in turn. The last one gives the value. */
  record Begin(List<Exp> children, Names names) implements Exp {
    public Begin(List<Exp> children) {
      this(List.copyOf(children), namesIn(children));
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Begin(children);
    }

    @Override
    public Position position(int child) {
      return inSeries(this, child, Part.SEQUENCE);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitBegin(this);
    }
  }

  /**
   * A {@code letrec}. Its children are an initial expression for each binder, then the body, and
   * all are in the scope of every binder.
   */
  record Letrec(List<String> binders, List<Exp> children, Annotations annotations, Names names)
      implements Exp {
    public Letrec(List<String> binders, List<Exp> children) {
      this(binders, children, Annotations.NONE);
    }

    public Letrec(List<String> binders, List<Exp> children, Annotations annotations) {
      this(
          List.copyOf(binders),
          List.copyOf(children),
          annotations,
          namesUnder(binders, children)
              .with(annotations)
              .withLetrec(
                  children.stream()
                      .limit(binders.size())
                      .anyMatch(init -> init.asValue() == null)));
    }

    @Override
    public Exp annotated(Annotations others) {
      return new Letrec(binders, children, others);
    }

    public List<Exp> body() {
      return children.subList(binders.size(), children.size());
    }

    @Override
    public Position position(int child) {
      return inBlock(this, child, Timing.LATER);
    }

    /** Whether any set! can reach the variable. */
    public boolean assigns(String binder) {
      return children.stream().anyMatch(child -> child.names().assigns(binder));
    }

    @Override
    public int bindersOver(int child) {
      return binders.size();
    }

    @Override
    public int scopesOver(int child) {
      return 1;
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Letrec(binders, children, annotations);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitLetrec(this);
    }
  }

  /** A {@code set!}. Its first child is a variable or a location, and is not evaluated. */
  record Assign(Exp target, Exp value, Names names) implements Exp {
    public Assign(Exp target, Exp value) {
      this(target, value, Names.union(Names.ofAssigned(target.names()), value.names()));
    }

    @Override
    public List<Exp> children() {
      return List.of(target, value);
    }

    @Override
    public Position position(int child) {
      return Position.of(Part.ASSIGNMENT, child == 0 ? Timing.NEVER : Timing.STRICT);
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Assign(children.get(0), children.get(1));
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitAssign(this);
    }
  }

  /** Scheme's {@code and}, or its {@code or}, which stop at the first operand that decides. */
  record Logic(boolean isAnd, List<Exp> children, Names names) implements Exp {
    public Logic(boolean isAnd, List<Exp> children) {
      this(isAnd, List.copyOf(children), namesIn(children));
    }

    @Override
    public Position position(int child) {
      return inSeries(this, child, Part.OPERAND);
    }

    public String keyword() {
      return isAnd ? "and" : "or";
    }

    /** What is left when the first operand has not decided, or is the only one. */
    public Exp rest() {
      return switch (children.size()) {
        case 0 -> new Lit(Value.Bool.of(isAnd));
        case 1, 2 -> children.get(children.size() - 1);
        default -> new Logic(isAnd, children.subList(1, children.size()));
      };
    }

    /** The same choice as an if or a cond. */
    public Exp asConditional() {
      if (children.size() < 2) {
        return rest();
      }
      if (isAnd) {
        return new If(children.get(0), rest(), new Lit(Value.Bool.FALSE));
      }
      List<Clause> clauses = new ArrayList<>();
      children
          .subList(0, children.size() - 1)
          .forEach(operand -> clauses.add(new Clause(operand, List.of())));
      clauses.add(new Clause(null, List.of(children.get(children.size() - 1))));
      return Cond.of(clauses);
    }

    @Override
    public List<Integer> outline() {
      return isAnd ? List.of(1) : List.of();
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Logic(isAnd, children);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitLogic(this);
    }
  }

  /**
   * An abbreviation such as {@code when}, or the use of a macro. It means its expansion, and prints
   * as it was written.
   *
   * @param redefinable whether it is a call instead, once its keyword is defined
   * @param introduced the variables that hygiene has renamed
   */
  record Sugar(
      String keyword,
      Template.Group written,
      Exp expansion,
      boolean redefinable,
      List<String> introduced)
      implements Exp {
    @Override
    public Names names() {
      return expansion.names();
    }

    @Override
    public boolean isBodyWithDefinitions() {
      return keyword.equals("define");
    }

    @Override
    public List<Exp> children() {
      return List.of(expansion);
    }

    @Override
    public Position position(int child) {
      return inBlock(this, child, Timing.LATER);
    }

    @Override
    public List<Integer> outline() {
      return List.of(keyword.hashCode());
    }

    /** The part of the expansion at the end of a path of children. */
    public Exp at(List<Integer> path) {
      Exp exp = expansion;
      for (int child : path) {
        exp = exp.children().get(child);
      }
      return exp;
    }

    public String nameAt(Template.Declaration variable) {
      return at(variable.path()).binders().get(variable.position());
    }

    /** Whether its keyword may yet be defined, and all its operands are expressions. */
    public boolean mayBeCall() {
      return redefinable
          && written.items().stream().skip(1).allMatch(item -> item instanceof Template.Part);
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Sugar(keyword, written, children.get(0), redefinable, introduced);
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitSugar(this);
    }
  }

  /**
   * What substitution puts for a variable that is assigned, or that letrec binds: its location,
   * under a fresh name.
   */
  record Loc(Variable variable, String name, Names names) implements Leaf {
    public Loc(Variable variable, String name) {
      this(variable, name, Names.of(name).withLocations());
    }

    /** Where no other location is in sight, any fresh name will do. */
    public Loc(Variable variable) {
      this(variable, variable.name().replaceFirst("(__\\d+)?$", "__1"));
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitLoc(this);
    }
  }

  /** One copy of an operand that was passed in need order. It prints as the operand does. */
  record Shared(Thunk thunk, Exp operand, Names names) implements Exp {
    public Shared(Thunk thunk, Exp operand) {
      this(thunk, operand, operand.names().withSharing());
    }

    @Override
    public List<Exp> children() {
      return List.of(operand);
    }

    @Override
    public Position position(int child) {
      return inBlock(this, child, Timing.LATER);
    }

    @Override
    public Exp with(List<String> binders, List<Exp> children) {
      return new Shared(thunk, children.get(0));
    }

    @Override
    public <R> R accept(ExpVisitor<R> visitor) {
      return visitor.visitShared(this);
    }
  }
}
