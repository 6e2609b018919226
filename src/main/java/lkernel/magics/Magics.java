package lkernel.magics;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lkernel.core.text.Spelling;
import lkernel.core.text.Words;
import lkernel.magics.call.CurrentCell;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.magics.exercises.CheckMagics;
import lkernel.magics.exercises.TestMagic;
import lkernel.syntax.Cursor;
import org.jspecify.annotations.Nullable;

/** The table of magics. It also feeds {@code %help} and completion. */
public final class Magics {
  private static final Map<String, Magic> ALL = new LinkedHashMap<>();

  static {
    add(Magic.Group.SETTINGS, SettingMagics.all());
    add(Magic.Group.SETTINGS, List.of(ShowMagic.magic()));
    add(Magic.Group.VIEWS, ViewMagics.views());
    add(Magic.Group.TERMS, TermMagics.all());
    add(Magic.Group.TYPES, TypeMagics.all());
    add(Magic.Group.TYPES, List.of(FalsifyMagic.magic()));
    add(Magic.Group.CONTROL, ControlMagics.all());
    add(Magic.Group.CONTROL, ViewMagics.control());
    add(Magic.Group.ENVIRONMENT, EnvironmentMagics.all());
    add(Magic.Group.EXERCISES, CheckMagics.all());
    add(Magic.Group.EXERCISES, List.of(TestMagic.magic()));
    add(Magic.Group.EXERCISES, HomeworkMagics.all());
    add(Magic.Group.PICTURES, ViewMagics.pictures());
    add(Magic.Group.OTHER, RunMagics.all());
    add(Magic.Group.OTHER, List.of(Help.magic()));
  }

  private Magics() {}

  private static void add(Magic.Group group, List<Magic> magics) {
    magics.forEach(magic -> ALL.put(magic.name(), magic.in(group)));
  }

  public static Collection<Magic> all() {
    return ALL.values();
  }

  static List<Magic> in(Magic.Group group) {
    return all().stream().filter(magic -> magic.group() == group).toList();
  }

  public static @Nullable Magic named(String name) {
    return ALL.get(name.toLowerCase(Locale.ROOT));
  }

  /** Every magic's name in one of the two forms, with its % or %%. */
  public static List<String> spellings(boolean forCell) {
    return all().stream()
        .filter(magic -> magic.hasForm(forCell))
        .map(magic -> (forCell ? "%%" : "%") + magic.name())
        .toList();
  }

  public static boolean startsAt(Cursor cursor) {
    return Invocation.startsAt(cursor);
  }

  /**
   * Runs the magic at the cursor, and tells whether the cell is still at its top, where %% lines
   * may stand.
   */
  public static boolean run(Cursor cursor, CurrentCell cell, boolean atTop) {
    Invocation call = new Invocation(cursor, cell);
    Magic magic = named(call.name());
    if (magic == null) {
      String nearest = Spelling.nearest(call.spelling(), spellings(call.forCell()));
      throw (nearest == null
          ? call.error("There is no magic {}.", call.spelling())
              .hint("The magics are " + Words.series(spellings(call.forCell()), "and") + ".")
          : call.error("There is no magic {}; did you mean {}?", call.spelling(), nearest));
    }
    if (!magic.hasForm(call.forCell())) {
      throw call.error("There is no {}: write {}.", call.spelling(), magic.usage());
    }
    if (call.forCell() && !atTop) {
      throw call.error(
              "{} must stand at the top of the cell, before any form or % magic.", call.spelling())
          .hint(
              "Move it up, or to a cell of its own. Settings above it take two signs too, as in %%lang.");
    }
    magic.action().accept(call);
    return call.forCell();
  }
}
