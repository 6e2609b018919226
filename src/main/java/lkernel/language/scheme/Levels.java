package lkernel.language.scheme;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.primitive.Level;
import lkernel.language.Language;

/** The one object of each level. */
public final class Levels {
  public static final List<Language> ALL =
      Stream.of(Level.values())
          .<Language>map(level -> level == Level.SCHEME ? new Scheme() : new SchemeLevel(level))
          .toList();

  private Levels() {}

  public static Language of(Level level) {
    return ALL.get(List.of(Level.values()).indexOf(level));
  }
}
