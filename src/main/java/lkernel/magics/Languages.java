package lkernel.magics;

import java.util.List;
import lkernel.core.Level;
import lkernel.language.KeyedValues;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.lambda.LambdaCalculus;
import lkernel.language.scheme.SchemeLevel;

/** The languages that {@code %lang} offers. No other class names one. */
public final class Languages {
  private static final Language DEFAULT = new SchemeLevel(Level.L3);

  static final List<Language> ALL =
      List.of(new SchemeLevel(Level.L1), new SchemeLevel(Level.L2), DEFAULT, new LambdaCalculus());

  private Languages() {}

  /** The settings that a session starts with. */
  public static Settings defaults() {
    return new Settings(DEFAULT, KeyedValues.NONE);
  }
}
