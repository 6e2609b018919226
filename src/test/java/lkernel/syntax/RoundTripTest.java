package lkernel.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.support.LambdaTerms;
import lkernel.support.Parsed;
import lkernel.support.Programs;
import lkernel.syntax.lambda.LambdaNotation;
import lkernel.syntax.scheme.SchemeNotation;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundTripTest {
  private static final Printer PRINTER = SchemeNotation.INSTANCE.printer(Budget.unlimited());

  @Property(seed = "1", tries = 1000)
  void anExpressionReadsBack(@ForAll long seed) {
    String source = new Programs(seed, true).any();
    Exp exp = Parsed.scheme(source);
    String printed = PRINTER.text(exp);
    assertThat(Parsed.equivalent(Parsed.scheme(printed), exp)).as(source).isTrue();
    assertThat(printed).isEqualTo(source.replace('[', '(').replace(']', ')').replace(" )", ")"));
  }

  @Property(seed = "4", tries = 1000)
  void aLambdaTermReadsBack(@ForAll long seed) {
    Exp term = Parsed.lambda(new LambdaTerms(seed).withArithmetic());
    String printed = LambdaNotation.INSTANCE.printer(Budget.unlimited()).text(term);
    assertThat(Parsed.equivalent(Parsed.lambda(printed), term)).as(printed).isTrue();
  }

  @Property(seed = "2", tries = 2000)
  void aDoubleReadsBackAndIsNoLongerThanJavas(@ForAll long bits) {
    double real = Double.longBitsToDouble(new Random(bits).nextLong());
    Assume.that(Double.isFinite(real));
    String printed = PRINTER.text(new Num.Real(real));
    assertThat(Parsed.scheme(printed).asValue()).isEqualTo(new Num.Real(real));
    assertThat(new BigDecimal(printed).stripTrailingZeros().precision())
        .isLessThanOrEqualTo(BigDecimal.valueOf(real).precision());
  }

  @Property(seed = "3", tries = 1000)
  void aStringReadsBack(@ForAll String text) {
    assertThat(Parsed.scheme(PRINTER.text(new Value.Str(text))).asValue())
        .isEqualTo(new Value.Str(text));
  }
}
