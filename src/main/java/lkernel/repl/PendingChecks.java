package lkernel.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import lkernel.core.chain.Env;
import lkernel.core.program.Form;
import lkernel.language.Console;
import lkernel.language.Host;
import lkernel.language.TypeChecks;
import org.jspecify.annotations.Nullable;

/** Gathers the forms that a rehearsal meets, to have their types checked before the cell runs. */
final class PendingChecks {
  /** Forms that follow one another, with no undo or change of checking between them. */
  private record Batch(
      TypeChecks typeChecks, BiPredicate<List<Form>, Console> check, List<Form> forms) {}

  private final List<Batch> batches = new ArrayList<>();
  private @Nullable Env definitions;
  private int evaluated;
  private boolean startsMidCell;
  private boolean hasForms;

  /** Notes a form, which {@code declare} then takes in. */
  @SuppressWarnings("ReferenceEquality") // A chain's own equals would walk all of it.
  void add(Form form, Host host, Runnable declare) {
    TypeChecks typeChecks = TypeChecks.inForce(host);
    if (LateChecks.appliesTo(form, host)) {
      evaluated++;
    }
    if (typeChecks != TypeChecks.NONE) {
      if (batches.isEmpty()
          || batches.get(batches.size() - 1).typeChecks() != typeChecks
          || definitions != host.language().definitions(host)) {
        startsMidCell |= hasForms && typeChecks == TypeChecks.ALL;
        batches.add(new Batch(typeChecks, typeChecks.prepare(host), new ArrayList<>()));
      }
      batches.get(batches.size() - 1).forms().add(form);
    }
    hasForms = true;
    declare.run();
    definitions = typeChecks == TypeChecks.NONE ? null : host.language().definitions(host);
  }

  /** Gives the number of forms that must be checked again when their turn comes. */
  int check(Console console) {
    boolean isFinal = !startsMidCell;
    for (Batch batch : batches) {
      isFinal &= batch.check().test(batch.forms(), console);
    }
    return isFinal ? 0 : evaluated;
  }
}
