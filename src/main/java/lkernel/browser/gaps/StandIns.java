package lkernel.browser.gaps;

import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM which classes of this package stand for Java's. */
public final class StandIns implements SubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses("java.util.StringJoiner"::equals)
        .replacePackage("java.util", "lkernel.browser.gaps")
        .simpleNameSuffix("StandIn");
  }
}
