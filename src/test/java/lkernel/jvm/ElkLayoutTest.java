package lkernel.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Point;
import lkernel.view.picture.LayeredLayout;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Holds the short way into the layout kernel to the one that it documents, which the browser takes.
 */
class ElkLayoutTest {
  @Property(seed = "1", tries = 150)
  void aGraphWhoseEdgesMeetItsBoxesAnywhereIsDrawnAlike(@ForAll long seed) {
    Random random = new Random(seed);
    LayeredLayout layout = new LayeredLayout();
    int boxes = 1 + random.nextInt(8);
    for (int i = 0; i < boxes; i++) {
      layout.addBox(20 + random.nextInt(90), 20 + random.nextInt(30), 0, false);
    }
    for (int edges = random.nextInt(12); edges > 0; edges--) {
      layout.addEdge(
          new LayoutGraph.Port(random.nextInt(boxes), null),
          new LayoutGraph.Port(random.nextInt(boxes), null));
    }
    assertDrawnAlike(layout.graph());
  }

  @Property(seed = "2", tries = 150)
  void aDiagramInRowsWithFixedPortsIsDrawnAlike(@ForAll long seed, @ForAll boolean compact) {
    Random random = new Random(seed);
    LayeredLayout layout = LayeredLayout.inGivenRows(compact);
    int boxes = 1 + random.nextInt(8);
    for (int i = 0; i < boxes; i++) {
      layout.addBox(80, 40, random.nextInt(4), random.nextBoolean());
    }
    for (int edges = random.nextInt(12); edges > 0; edges--) {
      layout.addEdge(port(random, boxes), port(random, boxes));
    }
    assertDrawnAlike(layout.graph());
  }

  private static LayoutGraph.Port port(Random random, int boxes) {
    int along = 10 * (1 + random.nextInt(3));
    Point[] places = {new Point(along, 0), new Point(along, 40), new Point(80, along), null};
    return new LayoutGraph.Port(random.nextInt(boxes), places[random.nextInt(places.length)]);
  }

  private static void assertDrawnAlike(LayoutGraph graph) {
    assertThat(new ElkLayout(graph).run()).isEqualTo(new ElkByItsModel(graph).run());
  }
}
