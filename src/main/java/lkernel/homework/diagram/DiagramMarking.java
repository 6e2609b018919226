package lkernel.homework.diagram;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.homework.Mark;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Correspondence;
import lkernel.homework.written.Passage;
import lkernel.homework.written.Sketch;
import lkernel.language.Host;
import org.jspecify.annotations.Nullable;

/** Marks a written diagram against one way to draw the right one. */
record DiagramMarking(DiagramReader.Diagram right) {
  Mark mark(DiagramReader.Diagram theirs, Answer answer) {
    Map<String, String> lambdas = new LinkedHashMap<>();
    right.blocks().forEach((name, code) -> lambdas.put(name, "(lambda " + code.text() + ")"));
    Comparer comparer = new Comparer(answer, lambdas);
    List<FrameLine> ours = right.frames();
    Correspondence known = new Correspondence();
    theirs.blocks().forEach((name, code) -> pairBlock(name, code, known, comparer));
    FrameMatching.Outcome outcome = new FrameMatching(ours, theirs.frames(), comparer).best(known);
    Correspondence names = outcome.names();
    List<FrameLine> good =
        theirs.frames().stream()
            .filter(
                frame ->
                    outcome.wrong().stream().noneMatch(wrong -> wrong.name().equals(frame.name())))
            .toList();
    Set<@Nullable String> found =
        good.stream().map(frame -> names.ours(frame.name().text())).collect(Collectors.toSet());
    List<FrameLine> left =
        ours.stream().filter(frame -> !found.contains(frame.plainName())).toList();
    List<Failure> faults =
        new ArrayList<>(
            outcome.wrong().stream().map(frame -> fault(frame, left, names, comparer)).toList());
    faults.addAll(otherFaults(theirs, names, comparer, answer.host()));
    int parts = ours.size() - 1;
    long earned = good.stream().filter(frame -> !frame.isGlobal()).count();
    long written = theirs.frames().stream().filter(frame -> !frame.isGlobal()).count();
    if (earned < parts) {
      faults.add(
          Passage.missing(
              "A frame is missing. Each call of a closure makes one, and so does each let."));
    }
    if (parts == 0
        && theirs.frames().stream()
            .noneMatch(
                frame -> frame.bindings().keySet().containsAll(ours.get(0).bindings().keySet()))) {
      faults.add(Passage.missing("GE lacks a definition that the program makes or uses."));
    }
    return Mark.of((int) (earned - Math.max(0, written - parts)), Math.max(1, parts), faults);
  }

  /** Two blocks may be the same up to renaming, so one with the very same text comes first. */
  private void pairBlock(String name, Passage code, Correspondence names, Comparer comparer) {
    List<String> own = new ArrayList<>(right.blocks().keySet());
    own.sort(Comparator.comparing(each -> !Sketch.read(block(each)).equals(Sketch.read(code))));
    for (String each : own) {
      if (isBlock(each, code, comparer) && names.pair(each, name)) {
        return;
      }
    }
  }

  private Passage block(String name) {
    return requireNonNull(right.blocks().get(name));
  }

  /** A block is written as a lambda, as its parameters and body, or as its body alone. */
  private boolean isBlock(String name, Passage code, Comparer comparer) {
    String lambda = "(lambda " + block(name).text() + ")";
    return Stream.of(
            code.text(),
            "(lambda " + code.text() + ")",
            "(lambda " + Sketch.read(block(name)).get(0).code() + " " + code.text() + ")")
        .anyMatch(text -> comparer.sameTerm(lambda, Passage.of(text)));
  }

  /** What sets a frame apart from the one of ours that is most like it. */
  private static Failure fault(
      FrameLine frame, List<FrameLine> left, Correspondence names, Comparer comparer) {
    FrameLine likest =
        left.stream()
            .filter(own -> own.isGlobal() == frame.isGlobal())
            .max(Comparator.comparingLong(own -> likeness(frame, own, names, comparer)))
            .orElse(null);
    Correspondence trial = names.copy();
    FrameLine.Difference difference =
        likest == null
            ? null
            : frame.difference(
                likest,
                comparer,
                (our, their) -> our.isEmpty() || (!their.isEmpty() && trial.pair(our, their)));
    return difference == null
        ? frame
            .name()
            .wrong(
                ": "
                    + frame.name().text()
                    + " is a frame too many. Only a call of a closure or a let makes one.")
        : difference.place().wrong(difference.reason());
  }

  private static long likeness(
      FrameLine frame, FrameLine own, Correspondence names, Comparer comparer) {
    long values =
        frame.bindings().entrySet().stream()
            .filter(binding -> own.bindings().containsKey(binding.getKey()))
            .mapToInt(
                binding ->
                    comparer.sameValue(
                            requireNonNull(own.bindings().get(binding.getKey())).text(),
                            binding.getValue(),
                            (our, their) -> true)
                        ? 2
                        : 1)
            .sum();
    return values
        + (frame.bindings().keySet().equals(own.bindings().keySet()) ? 100 : 0)
        + (own.plainName().equals(names.ours(frame.name().text())) ? 50 : 0);
  }

  /** In what need not be written. GE may have any definition, used or not. */
  private List<Failure> otherFaults(
      DiagramReader.Diagram theirs, Correspondence names, Comparer comparer, Host host) {
    List<Failure> faults = new ArrayList<>();
    theirs.frames().stream()
        .filter(FrameLine::isGlobal)
        .forEach(
            global ->
                global
                    .bindings()
                    .forEach(
                        (name, value) -> {
                          if (!right.frames().get(0).bindings().containsKey(name)
                              && !host.namesInScope().contains(name)) {
                            faults.add(value.wrong(": nothing defines " + name + " in GE."));
                          }
                        }));
    theirs
        .blocks()
        .forEach(
            (name, code) -> {
              String own = names.ours(name);
              if (own != null && right.blocks().containsKey(own) && !isBlock(own, code, comparer)) {
                faults.add(
                    code.wrong("is not the code of the block that the frames call " + name + "."));
              }
            });
    Passage value = theirs.value();
    Passage ownValue = right.value();
    if (value != null
        && (ownValue == null
            || !names.attempt(same -> comparer.sameValue(ownValue.text(), value, same)))) {
      faults.add(value.wrong("is not the value of the program."));
    }
    Passage reachable = theirs.reachable();
    if (reachable != null
        && !reachable.split(Passage.COMMA).stream()
            .map(name -> requireNonNullElse(names.ours(name.text()), name.text()))
            .collect(Collectors.toSet())
            .equals(
                requireNonNull(right.reachable()).split(Passage.COMMA).stream()
                    .map(Passage::text)
                    .collect(Collectors.toSet()))) {
      faults.add(
          reachable.wrong(
              "does not list the frames that a definition or the result still leads to."));
    }
    return faults;
  }
}
