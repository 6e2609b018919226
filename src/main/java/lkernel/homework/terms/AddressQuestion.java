package lkernel.homework.terms;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;

/**
 * Asks for the lexical addresses.
 *
 * @param right as {@code %address} prints it
 */
public record AddressQuestion(String right, String subject) implements Question {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "\\[ *([^\\s()\\[\\]:]+)(?: *: *| +)(?:(\\d+)[ ,]+(\\d+)|free|global) *]|\\( *([^\\s()\\[\\]:]+) *: *(?:(\\d+)[ ,]+(\\d+)|free|global) *\\)");

  /** One occurrence. A free one has an empty depth and position. */
  private record Address(Passage place, String name, String depth, String position) {}

  @Override
  public Prompt prompt() {
    return new Prompt(
        "Give each variable in this its lexical address.",
        subject,
        "Write the term with [p : depth position] or [q free] for each occurrence. Both count from 0.",
        subject);
  }

  @Override
  public Mark mark(Answer answer) {
    Passage text = answer.text();
    Comparer comparer = new Comparer(answer);
    Passage own = Passage.of(right);
    if (!TermQuestion.program(bare(own), comparer, answer.host())
        .isEquivalentTo(
            TermQuestion.program(bare(text), comparer, answer.host()), answer.budget())) {
      throw text.wrong("is not the term of the question, once the addresses are taken away.");
    }
    Iterator<Address> ours = addresses(own, answer).iterator();
    for (Address theirs : addresses(text, answer)) {
      Address address = ours.hasNext() ? ours.next() : null;
      if (address == null || !address.name().equals(theirs.name())) {
        throw theirs
            .place()
            .wrong(
                ": before "
                    + theirs.place().quoted()
                    + ", an occurrence has no address, or a declaration has one.");
      }
      if (!address.depth().equals(theirs.depth())
          || !address.position().equals(theirs.position())) {
        throw theirs.place().wrong(": " + theirs.place().quoted() + reason(address, theirs));
      }
    }
    return ours.hasNext()
        ? Mark.none(Passage.missing("An occurrence of a variable has no address."))
        : Mark.CORRECT;
  }

  private static String reason(Address ours, Address theirs) {
    if (ours.depth().isEmpty() != theirs.depth().isEmpty()) {
      return " is wrong. Look outwards from there for a declaration of "
          + theirs.name()
          + " whose scope it is in.";
    }
    return ours.depth().equals(theirs.depth())
        ? " has the wrong position. That is its place among the variables that are declared with it, from 0."
        : " has the wrong depth. That is how many scopes lie between it and the nearest declaration of its name.";
  }

  /** But for those of built-in names that are free, which may be left out. */
  private static List<Address> addresses(Passage text, Answer answer) {
    return all(text).stream()
        .filter(each -> !each.depth().isEmpty() || !answer.host().scope().isBuiltIn(each.name()))
        .toList();
  }

  private static List<Address> all(Passage text) {
    return ADDRESS
        .matcher(text.text())
        .results()
        .map(
            found -> {
              int first = found.group(1) != null ? 1 : 4;
              return new Address(
                  text.part(found.start(), found.end()),
                  found.group(first),
                  requireNonNullElse(found.group(first + 1), ""),
                  requireNonNullElse(found.group(first + 2), ""));
            })
        .toList();
  }

  /** Each address gives way to its name. */
  private static Passage bare(Passage text) {
    List<Passage> around = new ArrayList<>();
    for (Address address : all(text)) {
      int name = address.place().text().indexOf(address.name(), 1);
      around.add(address.place().part(0, name));
      around.add(address.place().from(name + address.name().length()));
    }
    return text.overwriting(around, "");
  }
}
