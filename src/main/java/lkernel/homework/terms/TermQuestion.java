package lkernel.homework.terms;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.language.Host;
import lkernel.syntax.Cursor;
import lkernel.terms.analysis.Alpha;
import lkernel.terms.analysis.Program;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a term or a program, up to renaming.
 *
 * @param right as it prints, a form a line
 * @param needsDistinctNames whether no two variables may have one name
 */
public record TermQuestion(String right, boolean needsDistinctNames, Prompt prompt)
    implements Question {
  private static final Pattern WORKING =
      Pattern.compile("(?i)(renamed?|renaming|result|answer|substitut\\w*) ?:|=+>?|-+>|→");

  private static final Pattern SUBSTITUTION = Pattern.compile(" [o∘○] *(?=\\{)");

  @Override
  public Mark mark(Answer answer) {
    Comparer comparer = new Comparer(answer);
    Passage text = lastPart(answer.text(), (int) right.lines().count());
    if (!text.find(SUBSTITUTION).isEmpty()) {
      throw text.wrong("still has a substitution to apply. Work it out.");
    }
    Program ours = program(Passage.of(right), comparer, answer.host());
    Program theirs = program(text, comparer, answer.host());
    if (!ours.isEquivalentTo(theirs, answer.budget()) && !comparer.sameTerm(right, text)) {
      throw text.wrong(reason(ours, theirs, answer));
    }
    Set<String> met = new HashSet<>(theirs.definedNames());
    theirs.forms().forEach(form -> met.addAll(form.exp().names().list()));
    for (Form form : needsDistinctNames ? theirs.forms() : List.<Form>of()) {
      requireNew(form.exp(), met, text);
    }
    return Mark.CORRECT;
  }

  /**
   * The result, without the lines of working before it. Those are known by a label or a sign, as in
   * "renamed:".
   */
  static Passage lastPart(Passage text, int forms) {
    List<Passage> lines = text.lines();
    boolean hasWorking =
        lines.size() >= forms && lines.stream().anyMatch(line -> line.startsWith(WORKING));
    return hasWorking
        ? text.from(lines.get(lines.size() - forms).start() - text.start()).without(WORKING)
        : text;
  }

  static Program program(Passage text, Comparer comparer, Host host) {
    return comparer.read(
        text,
        (cursor, scope) -> {
          List<Form> forms = new ArrayList<>();
          do {
            forms.addAll(host.notation().forms(cursor, scope));
            host.notation().skipBlank(cursor);
          } while (cursor.peek() != Cursor.END);
          return new Program(forms);
        });
  }

  private static void requireNew(Exp exp, Set<String> met, Passage text) {
    for (String binder : exp.binders()) {
      if (!met.add(binder)) {
        throw text.wrong(
            "still has two variables named "
                + binder
                + ". Each bound name must differ from all the others, and from the free ones.");
      }
    }
    exp.children().forEach(child -> requireNew(child, met, text));
  }

  private static String reason(Program ours, Program theirs, Answer answer) {
    if (ours.forms().size() != theirs.forms().size()) {
      return "does not have one form for each of the question's.";
    }
    return IntStream.range(0, ours.forms().size())
        .mapToObj(
            i ->
                difference(
                    ours.forms().get(i).exp(),
                    theirs.forms().get(i).exp(),
                    Map.of(),
                    Map.of(),
                    answer))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse("does not define the names that the question does.");
  }

  /**
   * What is wrong at the first place where two terms differ. A scope has a mark for the declaration
   * of each variable.
   */
  private static Optional<String> difference(
      Exp ours,
      Exp theirs,
      Map<String, Object> ourScope,
      Map<String, Object> theirScope,
      Answer answer) {
    String own = requireNonNullElse(Exp.nameOf(ours), "");
    String name = requireNonNullElse(Exp.nameOf(theirs), "");
    if (ourScope.containsKey(own) || !name.isEmpty()) {
      return ofVariable(own, ourScope.get(own), name, theirScope.get(name));
    }
    if (!Alpha.sameForm(ours, theirs)
        || (ours.children().isEmpty() && !Alpha.equivalent(ours, theirs, answer.budget()))) {
      return Optional.of(
          "has " + answer.host().printer().print(theirs, 60).text() + mismatch(ours, theirs));
    }
    Map<String, Object> ourInner = new HashMap<>(ourScope);
    Map<String, Object> theirInner = new HashMap<>(theirScope);
    Optional<String> found = Optional.empty();
    for (int i = 0, entered = 0; found.isEmpty() && i < ours.children().size(); i++) {
      for (; entered < ours.bindersOver(i); entered++) {
        Object declaration = new Object();
        ourInner.put(ours.binders().get(entered), declaration);
        theirInner.put(theirs.binders().get(entered), declaration);
      }
      found =
          difference(
              ours.children().get(i), theirs.children().get(i), ourInner, theirInner, answer);
    }
    return found;
  }

  private static Optional<String> ofVariable(
      String own, @Nullable Object ownDeclaration, String name, @Nullable Object declaration) {
    if (declaration == null && ownDeclaration == null) {
      return name.equals(own)
          ? Optional.empty()
          : Optional.of("has the free variable " + name + " where something else belongs.");
    }
    if (declaration == null) {
      return Optional.of(
          "has changed an occurrence of a bound variable, which must still refer to its own declaration.");
    }
    if (ownDeclaration == null && !own.isEmpty()) {
      return Optional.of(
          "captures " + name + ", which should be free there. Rename the bound variable first.");
    }
    return declaration.equals(ownDeclaration)
        ? Optional.empty()
        : Optional.of(": an occurrence of " + name + " refers to the wrong declaration.");
  }

  private static String mismatch(Exp ours, Exp theirs) {
    if (ours.operator() == null) {
      return " where something else belongs.";
    }
    return theirs.operator() == null
        ? " where an application belongs."
        : ", whose number of operands is wrong.";
  }
}
