package lkernel.rules.grammar;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;

/**
 * A form in which not every name is a use of a variable.
 *
 * @param binders the parts that declare names
 * @param labels the parts that are names of another kind, as a record's fields are
 * @param scopes for each part, the binders that it sees
 */
record BindingForm(
    Shape shape,
    List<Patterns.Variable> parts,
    Set<Integer> binders,
    Set<Integer> labels,
    List<List<Integer>> scopes) {
  /** A map's keys are labels. */
  static final BindingForm MAP =
      new BindingForm(
          new Shape.Cons(
              new Shape.Literal(Tag.MAP),
              new Shape.Repeat(
                  new Shape.Cons(
                      new Shape.Meta(Sheet.ANY, 0, true),
                      new Shape.Cons(new Shape.Meta(Sheet.ANY, 1, true), Shape.Literal.END)),
                  new Series(List.of(), List.of(0, 1)),
                  Shape.Literal.END)),
          List.of(
              new Patterns.Variable("key", Sheet.ANY, 0, 1, false),
              new Patterns.Variable("value", Sheet.ANY, 1, 1, false)),
          Set.of(),
          Set.of(0),
          List.of(List.of(), List.of()));

  static List<BindingForm> allOf(Sheet sheet) {
    if (sheet.binders().isEmpty()) {
      return List.of();
    }
    Set<String> labelSorts = labelSorts(sheet);
    Map<Shape, BindingForm> forms = new LinkedHashMap<>();
    for (Sheet.Binds binds : sheet.binders()) {
      Patterns patterns = new Patterns(sheet);
      Shape shape = patterns.of(binds.form(), Patterns.Use.MATCHED);
      if (binds.form().items().isEmpty()
          || binds.form().symbols().filter(symbol -> sheet.sortOf(symbol.word()) != null).count()
              > patterns.slots()) {
        throw binds
            .form()
            .error("The form is a list in which each part has its own name, as in (let x t1 t2).");
      }
      forms
          .computeIfAbsent(shape, key -> of(shape, patterns, labelSorts))
          .declare(binds, patterns, sheet);
    }
    for (Piece production : sheet.productions().values().stream().flatMap(List::stream).toList()) {
      Patterns patterns = new Patterns(sheet);
      BindingForm form = of(patterns.of(production, Patterns.Use.DECLARED), patterns, labelSorts);
      if (!form.labels.isEmpty() && !production.items().isEmpty()) {
        forms.putIfAbsent(form.shape, form);
      }
    }
    return List.copyOf(forms.values());
  }

  private static BindingForm of(Shape shape, Patterns patterns, Set<String> labelSorts) {
    List<Patterns.Variable> parts = patterns.variables();
    return new BindingForm(
        shape,
        parts,
        new TreeSet<>(),
        parts.stream()
            .filter(part -> labelSorts.contains(part.sort()))
            .map(Patterns.Variable::slot)
            .collect(Collectors.toSet()),
        parts.stream().<List<Integer>>map(part -> new ArrayList<>()).toList());
  }

  /** The sorts of symbols that nothing binds. */
  private static Set<String> labelSorts(Sheet sheet) {
    Set<String> sorts = new HashSet<>(sheet.productions().keySet());
    sorts.removeIf(sort -> namesSort(sheet, sort).isEmpty());
    for (Sheet.Binds binds : sheet.binders()) {
      for (Piece name : binds.names()) {
        String bound = namesSort(sheet, requireNonNullElse(sheet.sortOf(name.word()), ""));
        sorts.removeIf(sort -> namesSort(sheet, sort).equals(bound));
      }
    }
    return sorts;
  }

  /**
   * The sort that was declared as {@code symbol}, if this is it or another name for it; otherwise
   * empty.
   */
  private static String namesSort(Sheet sheet, String sort) {
    String at = sort;
    for (int i = 0; i < sheet.productions().size(); i++) {
      List<Piece> pieces = sheet.productions().getOrDefault(at, List.of());
      String only = pieces.size() == 1 ? pieces.get(0).word() : "";
      if (only.equals(Sheet.SYMBOL)) {
        return at;
      }
      at = only;
    }
    return "";
  }

  private void declare(Sheet.Binds binds, Patterns patterns, Sheet sheet) {
    List<Piece> names = binds.names();
    for (int i = 0; i < names.size(); i++) {
      Piece name = names.get(i);
      if (name.isDots()) {
        continue;
      }
      Patterns.Variable binder = part(name, patterns);
      if (!binder.sort().equals(Sheet.SYMBOL) && namesSort(sheet, binder.sort()).isEmpty()) {
        throw name.error(
            "Only a name can be bound, but {} is not of a sort such as x ::= symbol.", name.word());
      }
      if (binder.depth() > 0 && (i + 1 == names.size() || !names.get(i + 1).isDots())) {
        throw name.error(
                "{} is a sequence, so write {} ... to bind them all.", name.word(), name.word())
            .hint(
                "Where each item binds its own name, declare the item as a form: binds x in t of (arm x t)");
      }
      binders.add(binder.slot());
      binds.scopes().stream()
          .filter(scope -> !scope.isDots())
          .forEach(scope -> scopes.get(part(scope, patterns).slot()).add(binder.slot()));
    }
  }

  private static Patterns.Variable part(Piece name, Patterns patterns) {
    Patterns.Variable part = patterns.find(name.word());
    if (part == null) {
      throw name.error("{} is no metavariable of the form after “of”.", name.span().text());
    }
    return part;
  }

  boolean isTerm(int slot) {
    return !binders.contains(slot) && !labels.contains(slot);
  }
}
