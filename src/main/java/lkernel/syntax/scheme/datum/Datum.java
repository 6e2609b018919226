package lkernel.syntax.scheme.datum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.data.Vector;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import org.jspecify.annotations.Nullable;

/** An S-expression as it was read, before it is taken as code or as data. */
public sealed interface Datum {
  Span span();

  /** The name, if this is a symbol. */
  default @Nullable String name() {
    return this instanceof Atom atom && atom.value() instanceof Value.Symbol symbol
        ? symbol.name()
        : null;
  }

  /** What tells an identifier from another of the same name. */
  default Object key() {
    return String.valueOf(name());
  }

  /** An identifier with another name, as if it had been written where this one was. */
  default Datum named(String other) {
    return new Atom(new Value.Symbol(other), span());
  }

  default Value quoted() {
    if (this instanceof Group group) {
      List<Value> items = new ArrayList<>();
      for (Datum item : group.items()) {
        items.add(item.quoted());
      }
      return Pair.list(items, group.tail() == null ? Value.Constant.EMPTY : group.tail().quoted());
    }
    return ((Atom) this).value();
  }

  /** A syntax error at this datum. */
  default Failure error(String template, Object... subjects) {
    return Failure.syntax(template, subjects).at(span());
  }

  /**
   * A number, boolean, string or symbol. A large cell has millions, so its span is not an object.
   */
  record Atom(Value value, Source source, int start, int end) implements Datum {
    public Atom(Value value, Span span) {
      this(value, span.source(), span.start(), span.end());
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }
  }

  /** Items in parentheses, with what follows a dot as the tail. */
  record Group(List<Datum> items, @Nullable Datum tail, Span span) implements Datum {
    public List<Datum> from(int index) {
      return items.subList(index, items.size());
    }

    public @Nullable String head() {
      return items.isEmpty() ? null : items.get(0).name();
    }
  }

  /** The items of a vector. */
  record Items(List<Datum> items, Span span) implements Datum {
    @Override
    public Value quoted() {
      return new Vector.Literal(items.stream().map(Datum::quoted).toList());
    }
  }

  /**
   * An identifier that one use of a macro has brought in. Unless that use also binds it, it means
   * what the original did where the macro was defined.
   */
  record Alias(Datum original, Origin origin, Span span) implements Datum {
    @Override
    public @Nullable String name() {
      return original.name();
    }

    @Override
    public Object key() {
      return List.of(original.key(), origin);
    }

    @Override
    public Datum named(String other) {
      return new Alias(original.named(other), origin, span);
    }

    @Override
    public Value quoted() {
      return original.quoted();
    }
  }

  /** Items before a tail, which is taken apart if it is a list. */
  static Datum dotted(List<Datum> items, @Nullable Datum tail, Span span) {
    if (tail instanceof Group rest) {
      return dotted(
          Stream.concat(items.stream(), rest.items().stream()).toList(), rest.tail(), span);
    }
    return items.isEmpty() && tail != null ? tail : new Group(items, tail, span);
  }

  /** A value as if it had been read. */
  static Datum of(Value value, Cursor place) {
    place.enter();
    place.budget().poll();
    List<Datum> items = new ArrayList<>();
    Value end = Pair.end(value);
    if (end == null) {
      throw Failure.syntax("A list that goes round in a circle is no expression.");
    }
    Pair.items(value).forEach(item -> items.add(of(item, place)));
    place.leave();
    return dotted(
        items, end == Value.Constant.EMPTY ? null : new Atom(end, place.here()), place.here());
  }
}
