package lkernel.browser.gaps;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** Each method stands for the one of the same name in a class of Java's. */
public final class Fills {
  /** The class. If {@code isInstance}, the first parameter is {@code this}. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface In {
    Class<?> value();

    boolean isInstance() default false;

    /** For an interface: TeaVM's class that has the method. */
    String implementation() default "";
  }

  private Fills() {}

  @In(value = String.class, isInstance = true)
  public static Stream<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    for (int start = 0, end; start < plain.length(); start = end + 1) {
      end = plain.indexOf('\n', start);
      end = end < 0 ? plain.length() : end;
      lines.add(plain.substring(start, end));
    }
    return lines.stream();
  }

  /** TeaVM's formatter does not know {@code %%}. */
  @In(value = String.class, isInstance = true)
  public static String formatted(String format, Object[] arguments) {
    Object[] withPercent = Arrays.copyOf(arguments, arguments.length + 1);
    withPercent[arguments.length] = "%";
    return String.format(format.replace("%%", "%" + withPercent.length + "$s"), withPercent);
  }

  /** TeaVM's can be wrong in the last digit. */
  @In(Double.class)
  public static double parseDouble(String text) {
    double value = JsNumber.parseFloat(text);
    if (Double.isNaN(value) && !text.equals("NaN")) {
      throw new NumberFormatException(text);
    }
    return value;
  }

  /** The browser's own reader of numbers. */
  @JSClass(name = "Number")
  private static final class JsNumber implements JSObject {
    static native double parseFloat(String text);
  }

  /** TeaVM's can be wrong in the last bit. */
  @In(value = BigInteger.class, isInstance = true)
  public static double doubleValue(BigInteger integer) {
    return integer.bitLength() > Double.MAX_EXPONENT + 1
        ? integer.signum() * Double.POSITIVE_INFINITY
        : JsNumber.parseFloat(integer.toString());
  }

  /** TeaVM's counts one too many in sixteen nines. */
  @In(value = BigDecimal.class, isInstance = true)
  public static int precision(BigDecimal decimal) {
    return decimal.unscaledValue().abs().toString().length();
  }

  /** TeaVM's rounds a tie away from zero, and goes through a long. */
  @In(Math.class)
  public static double rint(double x) {
    double noFraction = 0x1p52;
    return Math.abs(x) < noFraction ? Math.copySign(Math.abs(x) + noFraction - noFraction, x) : x;
  }

  @In(Character.class)
  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  @In(Stream.class)
  public static <T> Stream<T> ofNullable(@Nullable T item) {
    return item == null ? Stream.empty() : List.of(item).stream();
  }

  /** TeaVM's forgets what it has seen at each new part of a {@code flatMap} or a {@code concat}. */
  @In(
      value = Stream.class,
      isInstance = true,
      implementation = "java.util.stream.impl.SimpleStreamImpl")
  public static <T> Stream<T> distinct(Stream<T> items) {
    Set<T> seen = new HashSet<>();
    return items.filter(seen::add);
  }

  @In(value = Matcher.class, isInstance = true)
  public static Stream<MatchResult> results(Matcher matcher) {
    List<MatchResult> found = new ArrayList<>();
    while (matcher.find()) {
      found.add(matcher.toMatchResult());
    }
    return found.stream();
  }

  @In(value = Matcher.class, isInstance = true)
  public static String replaceAll(Matcher matcher, Function<MatchResult, String> replacer) {
    @SuppressWarnings("JdkObsolete") // TeaVM's Matcher takes no StringBuilder.
    StringBuffer text = new StringBuffer();
    while (matcher.find()) {
      matcher.appendReplacement(text, replacer.apply(matcher));
    }
    return matcher.appendTail(text).toString();
  }

  @In(value = Pattern.class, isInstance = true)
  public static Predicate<String> asMatchPredicate(Pattern pattern) {
    return text -> pattern.matcher(text).matches();
  }

  @In(value = java.util.ServiceLoader.class, isInstance = true)
  public static <T> Optional<T> findFirst(java.util.ServiceLoader<T> loader) {
    Iterator<T> all = loader.iterator();
    return all.hasNext() ? Optional.of(all.next()) : Optional.empty();
  }

  @In(Arrays.class)
  public static int compare(int[] a, int[] b) {
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      if (a[i] != b[i]) {
        return Integer.compare(a[i], b[i]);
      }
    }
    return a.length - b.length;
  }

  /** Long multiplication on halves of 32 bits. */
  @In(Math.class)
  public static long multiplyHigh(long a, long b) {
    long half = 0xFFFF_FFFFL;
    long middle = (a >> 32) * (b & half) + (((a & half) * (b & half)) >>> 32);
    long other = (a & half) * (b >> 32) + (middle & half);
    return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
  }
}
