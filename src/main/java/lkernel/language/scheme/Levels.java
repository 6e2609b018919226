package lkernel.language.scheme;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.primitive.Level;
import lkernel.language.substitution.SubstitutionLanguage;

/** The one object of each level. */
public final class Levels {
  public static final List<SubstitutionLanguage> ALL =
      Stream.of(Level.values())
          .<SubstitutionLanguage>map(
              level -> level == Level.SCHEME ? new Scheme() : new SchemeLevel(level))
          .toList();

  private Levels() {}

  public static SubstitutionLanguage of(Level level) {
    return ALL.get(List.of(Level.values()).indexOf(level));
  }
}
