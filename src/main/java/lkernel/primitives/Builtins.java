package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.PrimitiveTable;
import lkernel.primitives.scheme.SchemePrimitives;
import lkernel.syntax.Vocabulary;
import lkernel.terms.control.Dialect;
import org.jspecify.annotations.Nullable;

/** Every built-in name: the primitives and the library. */
public final class Builtins implements Vocabulary {
  public static final Builtins ALL = new Builtins();

  /** The primitives of the course's own interpreter, whose parser knows them by name. */
  private static final Set<String> SETTLED =
      Set.of(
          "+ - * / < > = not and or eq? string=? cons car cdr list pair? number? boolean? symbol? string?"
              .split(" "));

  private final Map<String, Primitive> primitives;

  /** What some of those names mean in Scheme. */
  private final Map<String, Primitive> schemes;

  private final Map<String, Library> library = new LinkedHashMap<>();
  private final Map<String, Value> loaded = new ConcurrentHashMap<>();

  private Builtins() {
    primitives = PrimitiveTable.all(SchemePrimitives::addTo);
    schemes = PrimitiveTable.ownOfScheme();
    for (Library entry : Library.ALL) {
      library.put(entry.spelling(), entry);
    }
  }

  @Override
  public @Nullable Primitive primitive(String name) {
    return primitives.get(name);
  }

  @Override
  public @Nullable Primitive primitive(String name, Level level) {
    return level == Level.SCHEME && schemes.containsKey(name) ? schemes.get(name) : primitive(name);
  }

  @Override
  public String versionFor(String name, int operands) {
    String variadic = Primitive.PREFIX + name.replaceFirst("([$]?)$", "*$1");
    return levelOf(variadic) != null
            && value(name) instanceof Closure plain
            && plain.lambda().required() != operands
        ? variadic
        : name;
  }

  /**
   * The library procedure of which this is the name in continuation-passing style, as map$ is of
   * map.
   */
  private @Nullable Library unconverted(String name) {
    Library entry =
        name.endsWith(Dialect.SUFFIX) ? library.get(name.substring(0, name.length() - 1)) : null;
    return entry != null && entry.definition().startsWith("(lambda") ? entry : null;
  }

  /**
   * The call that makes a list of the operands. {@code hidden} says that a variable called list is
   * in scope.
   */
  public Exp listOf(List<Exp> operands, boolean hidden) {
    return Exp.App.of(Exp.PrimOp.of(requireNonNull(primitive("list")), hidden), operands, null);
  }

  @Override
  public boolean isSettledWhenRead(String name) {
    return SETTLED.contains(name);
  }

  /** Whether a built-in is a primitive with this trait, or is written with one. */
  boolean mayApply(String spelling, Primitive.Trait trait) {
    Set<String> met = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(List.of(spelling)); !pending.isEmpty(); ) {
      String name =
          levelOf(pending.element()) != null
              ? pending.pop()
              : pending.pop().replace(Primitive.PREFIX, "");
      Value value = met.add(name) ? value(name) : null;
      if (value instanceof Primitive primitive && primitive.has(trait)) {
        return true;
      }
      if (value instanceof Closure) {
        pending.addAll(value.names().list());
      }
    }
    return false;
  }

  @Override
  public String dialectOf(String name) {
    Library entry = library.get(name);
    return entry == null ? "" : entry.dialect();
  }

  /** Whether it is a name that programs often use for something of their own. */
  public boolean isExtra(String name) {
    Primitive primitive = primitives.get(name);
    return primitive != null
        ? primitive.has(Primitive.Trait.EXTRA)
        : library.containsKey(name) && Library.EXTRAS.contains(library.get(name));
  }

  Stream<String> primitiveNames() {
    return primitives.keySet().stream();
  }

  public @Nullable Library library(String name) {
    return library.get(name);
  }

  @Override
  public @Nullable Level levelOf(String name) {
    Primitive primitive = primitives.get(name);
    if (primitive != null) {
      return primitive.level();
    }
    Library entry = library.getOrDefault(name, unconverted(name));
    return entry == null ? null : entry.level();
  }

  /** The names that a level has, its own and those of the levels below. */
  public List<String> names(Level level) {
    return Stream.concat(primitives.keySet().stream(), library.keySet().stream())
        .filter(
            name ->
                !name.startsWith(Primitive.PREFIX) && level.includes(requireNonNull(levelOf(name))))
        .toList();
  }

  public boolean isFromLibrary(Exp lambda) {
    Span span = lambda.span();
    return span != null && span.source().name().equals(Library.SOURCE);
  }

  public @Nullable Value value(String name) {
    Library entry = library.getOrDefault(name, unconverted(name));
    if (entry == null) {
      return primitives.get(name);
    }
    // Loading one entry may ask for another, so this is no computeIfAbsent.
    if (!loaded.containsKey(name)) {
      loaded.putIfAbsent(
          name, library.containsKey(name) ? entry.load(this) : entry.converted(this));
    }
    return loaded.get(name);
  }
}
