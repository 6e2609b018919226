package lkernel.homework.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lkernel.core.data.StructType;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Form;
import lkernel.core.store.Snapshot;
import lkernel.core.text.Words;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.TypeChecks;
import lkernel.language.marking.Marking;
import lkernel.language.marking.TestCase;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.platform.Platform;
import lkernel.primitives.Globals;
import lkernel.primitives.scheme.Structs;
import lkernel.terms.control.Subexpression;
import lkernel.types.TypeChecker;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Asks for definitions that pass some cases. The points go by case.
 *
 * @param converted the procedures that are asked for in continuation-passing style; none in a plain
 *     question
 */
public record CodeQuestion(Cases cases, Set<String> asked, Set<String> converted, String subject)
    implements Question {
  /** It counts garbage too, so a case that can have kept nothing gets its share back. */
  private static final long MOST_BYTES = 5_000_000L * Platform.OBJECT_BYTES;

  @Override
  public Prompt prompt() {
    String names = asked.isEmpty() ? "what is asked for" : Words.series(List.copyOf(asked), "and");
    long hidden =
        cases.items().stream().filter(item -> item.isHidden() && item.test() != null).count();
    String more = cases.isKeptBack() ? " Hidden cases will be marked later." : "";
    return new Prompt(
        "Define "
            + names
            + (converted.isEmpty() ? "" : " in continuation-passing style")
            + ", so that the cases pass."
            + (hidden > 0
                ? " "
                    + Words.count(hidden, "more case")
                    + (hidden == 1 ? " is" : " are")
                    + " hidden."
                : more),
        subject,
        converted.isEmpty()
            ? "Write definitions. You may define helpers too."
            : "Write definitions in which every call is in tail position, or of a primitive.",
        converted.isEmpty() ? "" : "(define (" + String.join(" ", asked) + " ");
  }

  @Override
  public Mark mark(Answer answer) {
    Submission submission = Submission.read(answer, asked);
    for (String name : asked) {
      if (!submission.defined().contains(name)) {
        throw Passage.missing("The answer does not define " + name + ".");
      }
    }
    submission.parts().forEach(part -> refuseCheating(part, answer.host()));
    if (!converted.isEmpty()) {
      answer.temporarily().accept(() -> requireTailForm(submission, answer.host()));
    }
    if (cases.tests().isEmpty()) {
      return new Mark(0, 1, null, "This will be marked later: all its cases are hidden.");
    }
    requireTypes(submission, answer.host());
    long outer = Platform.CURRENT.memoryLeft();
    Platform.CURRENT.allowMemory(MOST_BYTES);
    try {
      Mark mark = run(submission, answer.host());
      return mark.fault() == null && cases.isKeptBack()
          ? new Mark(1, 1, null, "correct so far: the hidden cases will be marked later")
          : mark;
    } finally {
      Platform.CURRENT.allowMemory(outer);
    }
  }

  private void refuseCheating(Submission.Part part, Host host) {
    Names names = part.form().exp().names();
    Globals globals = host.require(SubstitutionLanguage.class, "%test").globals(host);
    for (String name : names.list()) {
      Value value = globals.definition(name);
      if (names.assigns(name) && !asked.contains(name) && value != null && value.isProcedure()) {
        throw Passage.wrong(
            part.span(), "assigns " + name + ", which is a procedure of the question's.");
      }
      if (converted.contains(name.replace(Primitive.PREFIX, ""))) {
        throw Passage.wrong(
            part.span(),
            "uses "
                + name
                + " itself. A call of it in head position is what the conversion must do away with.");
      }
    }
  }

  private static void requireTailForm(Submission submission, Host host) {
    Capability.Control control = host.require(Capability.Control.class, "%cps");
    List<Submission.Part> definitions =
        submission.parts().stream().filter(part -> part.form() instanceof Form.Define).toList();
    definitions.forEach(part -> host.language().declare((Form.Define) part.form(), host));
    for (Submission.Part part : definitions) {
      control.positions(part.form(), host).stream()
          .filter(Subexpression::offends)
          .findFirst()
          .ifPresent(
              call -> {
                throw Passage.wrong(
                    requireNonNullElse(call.exp().span(), part.span()),
                    Submission.plain(
                        ": "
                            + host.printer().print(call.exp(), Marking.Trial.LONGEST_TERM).text()
                            + " is a call in head position. Put what waits for it in a continuation."));
              });
    }
  }

  /** Under {@code %type on}, the definitions and the cases must be well typed together. */
  private void requireTypes(Submission submission, Host host) {
    if (TypeChecks.inForce(host) != TypeChecks.ALL) {
      return;
    }
    List<Form> forms =
        new ArrayList<>(submission.parts().stream().map(Submission.Part::form).toList());
    cases
        .items()
        .forEach(
            item ->
                forms.add(
                    item.test() == null
                        ? requireNonNull(item.definition())
                        : new Form.Evaluate(item.test().exp())));
    List<TypeChecker.Typed> typed =
        host.require(Capability.Types.class, "%type").types(host).check(forms, form -> true);
    for (int i = 0; i < typed.size(); i++) {
      Failure failure = typed.get(i).type().failure();
      int item = i - submission.parts().size();
      if (failure != null) {
        String why = Submission.plain(Wording.message(failure, host.printer()));
        throw item < 0
            ? Passage.wrong(
                requireNonNullElse(failure.span(), submission.parts().get(i).span()),
                "is ill typed. " + why)
            : Passage.missing(
                cases.items().get(item).isHidden()
                    ? "A hidden case is ill typed with this answer."
                    : "A case is ill typed with this answer. " + why);
      }
    }
  }

  private Mark run(Submission submission, Host host) {
    submission.parts().forEach(part -> take(part, host));
    List<Failure> faults = new ArrayList<>();
    for (Cases.Item item : cases.items()) {
      TestCase test = item.test();
      if (test == null) {
        // If it fails, so do the cases that need it.
        withinMemory(host, () -> evaluate(requireNonNull(item.definition()), host), true);
        continue;
      }
      withinMemory(
          host,
          () -> {
            Marking.Trial trial =
                test.run(
                    host.require(Capability.Marks.class, "%test").marking(host), host.printer());
            if (!trial.passed()) {
              faults.add(
                  Passage.missing(
                      item.isHidden()
                          ? hidden(trial)
                          : Submission.plain(test.complaint(trial, host.printer()))));
            }
          },
          false);
    }
    return Mark.of(cases.tests().size() - faults.size(), cases.tests().size(), faults);
  }

  /** It names the kind of error at most, since a message may quote the case. */
  private static String hidden(Marking.Trial trial) {
    return trial.term() == null
        ? "A hidden case fails with " + trial.words().replaceFirst("(?s):.*", "") + "."
        : "A hidden case gives the wrong value. Think of the cases that are not shown.";
  }

  /** An expression is mostly a student's own trial, so only a definition must succeed. */
  private static void take(Submission.Part part, Host host) {
    Failure failure = evaluate(part.form(), host);
    if (failure == null && part.form() instanceof Form.Define definition) {
      shareStructure(definition, host);
    }
    if (failure != null
        && (part.form() instanceof Form.Define || failure.kind() == ErrorKind.LIMIT)) {
      throw Passage.wrong(
          part.span(),
          "fails with "
              + failure.kind().label()
              + ": "
              + Submission.plain(Wording.message(failure, host.printer())));
    }
  }

  /**
   * A struct that is copied from the question is the question's, or else no accessor of it would
   * take a case's data.
   */
  private static void shareStructure(Form.Define definition, Host host) {
    Globals globals = host.require(SubstitutionLanguage.class, "%test").globals(host);
    String plain = Submission.plain(definition.name());
    StructType own = Structs.madeBy(globals.definition(definition.name()));
    StructType given = Structs.madeBy(globals.definition(plain));
    if (own != null && given != null && own != given && given.canStandFor(own)) {
      evaluate(new Form.Define(definition.name(), new Exp.VarRef(plain)), host);
    }
  }

  private static @Nullable Failure evaluate(Form form, Host host) {
    SubstitutionLanguage language = host.require(SubstitutionLanguage.class, "%test");
    Failure failure =
        Result.attempt(
                () -> {
                  language.runBounded(form, host);
                  return form;
                })
            .failure();
    if (failure != null && failure.kind() == ErrorKind.INTERRUPTED) {
      throw failure;
    }
    return failure;
  }

  /** Work that runs out of memory is taken back, so that the next has its share. */
  private static void withinMemory(Host host, Runnable work, boolean keepsData) {
    long left = Platform.CURRENT.memoryLeft();
    long assignments = host.store().assignments();
    Snapshot before = host.store().mark();
    work.run();
    boolean ranOut = Platform.CURRENT.memoryLeft() < 0;
    if (ranOut) {
      host.store().restore(before);
    }
    if (ranOut || (!keepsData && assignments == host.store().assignments())) {
      Platform.CURRENT.allowMemory(left);
    }
  }
}
