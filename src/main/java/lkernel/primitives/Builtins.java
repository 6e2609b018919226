package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lkernel.core.Level;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.syntax.Vocabulary;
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
  private final Map<String, Library> library = new LinkedHashMap<>();
  private final Map<Library, Value> loaded = new ConcurrentHashMap<>();

  private Builtins() {
    PrimitiveTable table = new PrimitiveTable();
    ArithmeticPrimitives.addTo(table);
    MathPrimitives.addTo(table);
    LogicPrimitives.addTo(table);
    ListPrimitives.addTo(table);
    TextPrimitives.addTo(table);
    BoxPrimitives.addTo(table);
    primitives = table.primitives();
    for (Library entry : Library.values()) {
      library.put(entry.spelling(), entry);
    }
  }

  @Override
  public @Nullable Primitive primitive(String name) {
    return primitives.get(name);
  }

  @Override
  public boolean isSettledWhenRead(String name) {
    return SETTLED.contains(name);
  }

  /** The primitives that a definition replaces even in earlier code. */
  Stream<String> lateNames() {
    return primitives.keySet().stream().filter(name -> !SETTLED.contains(name));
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
    return library.containsKey(name) ? Level.L3 : null;
  }

  /** The names that a level has, its own and those of the levels below. */
  public List<String> names(Level level) {
    return Stream.concat(primitives.keySet().stream(), library.keySet().stream())
        .filter(name -> level.includes(requireNonNull(levelOf(name))))
        .toList();
  }

  public boolean isFromLibrary(Value procedure) {
    return loaded.containsValue(procedure);
  }

  public @Nullable Value value(String name) {
    Library entry = library.get(name);
    return entry == null
        ? primitives.get(name)
        : loaded.computeIfAbsent(entry, key -> key.load(this));
  }
}
