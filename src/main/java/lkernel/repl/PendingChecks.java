package lkernel.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import lkernel.core.chain.Env;
import lkernel.core.program.Form;
import lkernel.language.Capability;
import lkernel.language.Console;
import lkernel.language.Host;
import lkernel.language.TypeChecks;
import org.jspecify.annotations.Nullable;

/** Gathers the forms that a rehearsal meets, to have their types checked before the cell runs. */
final class PendingChecks {
  /** Forms that follow one another, with no undo or change of checking between them. */
  private record Batch(
      TypeChecks typeChecks, BiConsumer<List<Form>, Console> check, List<Form> forms) {}

  private final List<Batch> batches = new ArrayList<>();
  private @Nullable Env definitions;

  /** Notes a form, which {@code declare} then takes in. */
  @SuppressWarnings("ReferenceEquality") // A chain's own equals would walk all of it.
  void add(Form form, Host host, Runnable declare) {
    TypeChecks typeChecks =
        host.language()
            .capability(Capability.Types.class)
            .map(types -> types.typeChecks(host.settings()))
            .orElse(TypeChecks.NONE);
    if (typeChecks != TypeChecks.NONE) {
      if (batches.isEmpty()
          || batches.get(batches.size() - 1).typeChecks() != typeChecks
          || definitions != host.language().definitions(host)) {
        batches.add(new Batch(typeChecks, typeChecks.prepare(host), new ArrayList<>()));
      }
      batches.get(batches.size() - 1).forms().add(form);
    }
    declare.run();
    definitions = typeChecks == TypeChecks.NONE ? null : host.language().definitions(host);
  }

  void check(Console console) {
    batches.forEach(batch -> batch.check().accept(batch.forms(), console));
  }
}
