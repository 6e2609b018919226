package lkernel.core.data;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.store.Store;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code struct} declares. Two are the same type only if they are one object, or are
 * variants of one name.
 */
public final class StructType {
  /** How its instances behave. */
  public enum Option {
    TRANSPARENT,
    MUTABLE,
    /** Its constructor is make-name. */
    MAKE,
    /** It prints as a pair in braces. */
    PAIR
  }

  public static final StructType MUTABLE_PAIR =
      new StructType(
          "mcons",
          null,
          List.of("mcar", "mcdr"),
          Set.of(Option.TRANSPARENT, Option.MUTABLE, Option.PAIR));
  public static final StructType STREAM =
      new StructType("stream", null, List.of("first", "rest"), Set.of());

  private final String name;
  private final @Nullable StructType parent;
  private final List<String> fields;
  private final int size;
  private final Set<Option> options;

  /** The datatype that it is a variant of; empty if there is none. */
  private final String datatype;

  public StructType(
      String name, @Nullable StructType parent, List<String> ownFields, Set<Option> options) {
    this(name, parent, ownFields, options, "");
  }

  public StructType(
      String name,
      @Nullable StructType parent,
      List<String> ownFields,
      Set<Option> options,
      String datatype) {
    this.name = name;
    this.parent = parent;
    this.fields =
        parent == null
            ? ownFields
            : Stream.concat(parent.fields.stream(), ownFields.stream()).toList();
    this.size = fields.size();
    this.options = options;
    this.datatype = datatype;
  }

  public String name() {
    return name;
  }

  public String datatype() {
    return datatype;
  }

  /**
   * The call that makes an instance. Racket's stream is a macro, which would delay the promises
   * again.
   */
  Value.Construction construction(List<Value> parts) {
    return this == STREAM
        ? new Value.Construction("#%stream", parts)
        : new Value.Construction(constructor(), parts, false);
  }

  public String constructor() {
    return has(Option.MAKE) ? "make-" + name : name;
  }

  /** Those of its parent come first. */
  public List<String> fields() {
    return fields;
  }

  public int size() {
    return size;
  }

  public int inherited() {
    return parent == null ? 0 : parent.fields.size();
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  public boolean isMutable() {
    return has(Option.MUTABLE) || (parent != null && parent.isMutable());
  }

  /** Whether code that was written for the other works on instances of this. */
  public boolean canStandFor(StructType other) {
    return name.equals(other.name)
        && fields.equals(other.fields)
        && inherited() == other.inherited()
        && (isMutable() || !other.isMutable());
  }

  public boolean isSame(StructType other) {
    return this == other
        || (!datatype.isEmpty() && datatype.equals(other.datatype) && name.equals(other.name));
  }

  /**
   * Null if the value is no structure. Testing for the two classes is quicker than for their
   * interface.
   */
  public static @Nullable StructType of(Object value) {
    if (value instanceof Struct.Fixed fixed) {
      return fixed.type();
    }
    return value instanceof Struct.InStore mutable ? mutable.type() : null;
  }

  public boolean hasInstance(Object value) {
    StructType type = of(value);
    while (type != null && !isSame(type)) {
      type = type.parent;
    }
    return type != null;
  }

  public Struct make(List<Value> parts, Store store) {
    return isMutable() ? new Struct.InStore(this, parts, store) : makeFixed(parts.toArray());
  }

  /** An instance of a type with no mutable field. It takes over the array of values. */
  public Struct makeFixed(Object[] parts) {
    return new Struct.Fixed(this, parts);
  }
}
