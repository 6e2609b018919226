package lkernel.view.environment;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.data.HashTable;
import lkernel.core.value.Compound;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.syntax.Printer;
import lkernel.view.diagram.Scene;
import lkernel.view.diagram.ScenePicture;
import lkernel.view.markup.View;
import lkernel.view.picture.PairsPicture;

/**
 * The view of {@code %draw}. Plain lists go on the textbooks' grid, and anything else is drawn as a
 * diagram draws it.
 */
public final class DataPicture {
  private static final int MOST_CELLS = 30;
  private static final int LONGEST_LABEL = 24;

  private final Printer printer;
  private final List<Scene.Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
  private final Deque<Map.Entry<Compound, List<Scene.Slot>>> unfilled = new ArrayDeque<>();
  private boolean isPlain = true;
  private boolean isCut;

  private DataPicture(Printer printer) {
    this.printer = printer;
  }

  public static View of(Value value, Printer printer) {
    DataPicture picture = new DataPicture(printer);
    picture.nodeFor(value);
    while (!picture.unfilled.isEmpty()) {
      Map.Entry<Compound, List<Scene.Slot>> next = picture.unfilled.remove();
      SharedData.cells(next.getKey()).forEach(part -> next.getValue().add(picture.slot(part)));
    }
    View grid = PairsPicture.of(value, printer);
    if (picture.isPlain || (picture.isCut && value.isData())) {
      return grid;
    }
    Scene scene =
        new Scene(
            picture.nodes,
            List.of(new Scene.Step("", "", "", Scene.NOWHERE)),
            Map.of(),
            picture.isCut ? "The picture has no room for the parts that are written out." : "");
    return ScenePicture.of(scene, grid.text(), "", false);
  }

  private Scene.Slot slot(Value part) {
    int target = nodeFor(part);
    return new Scene.Slot(
        "",
        List.of(
            new Scene.Content(
                0,
                target == Scene.NOWHERE ? printer.print(part, LONGEST_LABEL).text() : "",
                target)));
  }

  private int nodeFor(Value value) {
    if (!(value instanceof Compound compound) || value instanceof HashTable) {
      return Scene.NOWHERE;
    }
    Integer known = positions.get(SharedData.identity(value));
    isPlain &= known == null && value instanceof Pair;
    if (known != null || nodes.size() == MOST_CELLS) {
      isCut |= known == null;
      return requireNonNullElse(known, Scene.NOWHERE);
    }
    positions.put(SharedData.identity(value), nodes.size());
    unfilled.add(Map.entry(compound, new ArrayList<>()));
    nodes.add(new Scene.CellsNode(0, unfilled.getLast().getValue()));
    return nodes.size() - 1;
  }
}
