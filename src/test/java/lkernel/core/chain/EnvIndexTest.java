package lkernel.core.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EnvIndexTest {
  @Property(seed = "1", tries = 100)
  void theIndexAgreesWithWhicheverChainItIsAskedAbout(@ForAll long seed) {
    Random random = new Random(seed);
    EnvIndex index = new EnvIndex();
    List<Env> chains = new ArrayList<>(List.of(Env.Empty.ENV));
    for (int i = 0; i < 100; i++) {
      chains.add(
          chains
              .get(random.nextInt(chains.size()))
              .extend("v" + random.nextInt(5), new Num.Int(i)));
      Env chain = chains.get(random.nextInt(chains.size()));
      String name = "v" + random.nextInt(5);
      assertThat(index.lookup(chain, name)).isEqualTo(applyEnv(chain, name));
    }
  }

  private static Value applyEnv(Env chain, String name) {
    if (chain instanceof Env.Binding binding) {
      return binding.name().equals(name) ? binding.value() : applyEnv(binding.older(), name);
    }
    return null;
  }
}
