package lkernel.magics.exercises;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.homework.Question;
import lkernel.homework.code.Cases;
import lkernel.homework.code.CodeQuestion;
import lkernel.homework.written.Comparer;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.settings.Key;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.magics.call.Asked;
import lkernel.magics.call.Invocation;
import lkernel.syntax.Cursor;

/**
 * Reads the questions that ask for code: {@code %test} and its cases, after {@code %cps} or alone.
 */
public final class CodeReader {
  /** The definitions that were there before the question's cell. */
  public static final Key<Optional<Env>> EARLIER = new Key<>(Optional::empty);

  private final Invocation call;
  private final Host host;
  private final List<Cases.Item> items = new ArrayList<>();

  private CodeReader(Invocation call) {
    this.call = call;
    this.host = call.host();
  }

  static Asked ofTest(Invocation call) {
    Question question = new CodeReader(call).question(Set.of(), "");
    return new Asked("", () -> question);
  }

  public static Asked ofConversion(Invocation call) {
    call.host().require(Capability.Control.class, call.spelling());
    Set<String> converted = new LinkedHashSet<>();
    do {
      for (Form form : call.formsInTheirLanguage()) {
        if (!(form instanceof Form.Define definition)
            || !(definition.exp() instanceof Exp.Lambda)) {
          throw call.error("In a question, %cps takes definitions of procedures.");
        }
        converted.add(definition.name());
        call.cell().run(List.of(form), Set.of());
      }
    } while (call.hasForm());
    String subject = call.arguments();
    Invocation test = call.next("test");
    if (test == null) {
      throw call.error("In a question, %cps needs %test and some cases after its definitions.");
    }
    Question question = new CodeReader(test).question(converted, subject + "\n");
    return new Asked("%%cps\n" + subject, () -> question);
  }

  private Question question(Set<String> converted, String definitions) {
    SubstitutionLanguage language = host.require(SubstitutionLanguage.class, call.spelling());
    call.cursor().set(Cursor.Mode.AMONG_STEPS, true);
    int from = call.cursor().position();
    String text = call.span().source().text();
    Matcher hidden = Cases.HIDDEN.matcher(text);
    int hiddenFrom = hidden.find(from) ? hidden.start() : text.length();
    Set<String> own = ownNames();
    Set<String> asked = new LinkedHashSet<>(converted.stream().map(name -> name + "$").toList());
    call.cell()
        .timeline()
        .temporarily(
            () -> {
              readCases(hiddenFrom);
              asked.addAll(
                  new Cases(items, false)
                      .asked(
                          language.globals(host),
                          name ->
                              own.contains(name)
                                  || items.stream().anyMatch(item -> item.defines(name)),
                          host.scope(),
                          Comparer.valuesAreTerms(host)));
            });
    Cases cases =
        new Cases(
            items,
            hiddenFrom < text.length()
                && items.stream().noneMatch(item -> item.isHidden() && item.test() != null));
    if (!cases.isKeptBack()
        && (asked.isEmpty() || items.stream().allMatch(item -> item.test() == null))) {
      throw call.error(
          "%test needs a case with a name that the answer is to define, as in (f 1) => 2.");
    }
    return new CodeQuestion(
        cases,
        asked,
        converted,
        definitions + Words.dedented(new Span(call.span().source(), from, hiddenFrom)));
  }

  private void readCases(int hiddenFrom) {
    Cursor cursor = call.cursor();
    while (call.hasForm()) {
      host.notation().skipBlank(cursor);
      boolean isHidden = cursor.position() > hiddenFrom;
      for (Form form : host.notation().forms(cursor, host.scope())) {
        if (form instanceof Form.Define definition) {
          items.add(new Cases.Item(null, definition, isHidden));
          // It may need the answer, so it is not evaluated. A procedure in its place has the same
          // names in it.
          host.language()
              .define(
                  definition.exp().asValue() != null
                      ? definition
                      : (Form.Define)
                          definition.with(new Exp.Lambda(List.of(" "), List.of(definition.exp()))),
                  host);
        } else {
          items.add(new Cases.Item(new CaseReader(call).restOfCase(form.exp()), null, isHidden));
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A chain's own equals would walk all of it.
  private Set<String> ownNames() {
    Set<String> names = new HashSet<>();
    Env earlier = host.settings().values().get(EARLIER).orElse(null);
    for (Env chain = host.language().definitions(host);
        chain != earlier && chain instanceof Env.Binding binding;
        chain = binding.older()) {
      names.add(binding.name());
    }
    return names;
  }
}
