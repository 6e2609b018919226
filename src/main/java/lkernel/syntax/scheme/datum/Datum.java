package lkernel.syntax.scheme.datum;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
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
}
