package lkernel.core.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import lkernel.core.budget.Budget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BigIntegersTest {
  @Property(seed = "1", tries = 100)
  void gcdAgreesWithTheLibrary(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = new BigInteger(1 + random.nextInt(4_000), random);
    BigInteger a = new BigInteger(random.nextInt(8_000), random).multiply(common);
    BigInteger b = new BigInteger(random.nextInt(8_000), random).multiply(common).negate();
    assertThat(BigIntegers.gcd(a, b, Budget.unlimited())).isEqualTo(a.gcd(b));
  }

  @Property(seed = "2", tries = 20)
  void aLongNumeralReadsBack(@ForAll long seed) {
    BigInteger number = new BigInteger(150_000, new Random(seed));
    assertThat(BigIntegers.parse(number.toString(), Budget.unlimited())).isEqualTo(number);
  }
}
