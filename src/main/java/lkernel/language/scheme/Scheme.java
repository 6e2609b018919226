package lkernel.language.scheme;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.primitive.Level;
import lkernel.core.program.Order;
import lkernel.core.text.Source;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.Statement;
import lkernel.syntax.Cursor;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.syntax.scheme.datum.Directives;

/** Scheme as it is written in class: the course's Racket files and SICP's programs. */
final class Scheme extends SchemeLevel implements Capability.Statements {
  private static final Set<String> DIALECTS =
      Set.of(
          "racket",
          "racket/base",
          "scheme",
          "scheme/base",
          "sicp",
          "planet neil/sicp",
          "r5rs",
          "lazy");

  Scheme() {
    super(Level.SCHEME);
  }

  @Override
  public List<String> aliases() {
    return List.of("racket");
  }

  @Override
  public Optional<UnaryOperator<Settings>> claim(Source source, Host host) {
    String dialect =
        source.text().contains("#lang")
            ? Directives.language(new Cursor(source, host.budget()))
            : "";
    if (dialect.equals("lazy")) {
      return Optional.of(settings -> settings.with(this).with(Settings.ORDER.key(), Order.NEED));
    }
    return DIALECTS.contains(dialect)
        ? Optional.of(settings -> settings.with(this))
        : Optional.empty();
  }

  @Override
  public boolean isLanguageOf(Source file, Predicate<Language> reads, Host host) {
    return file.name().matches("(?is).*[.](rkt|scm)")
        && (host.language() instanceof SchemeLevel
            || reads.test(this)
            || !reads.test(host.language()));
  }

  @Override
  public Optional<Statement> statement(Cursor cursor, Host host) {
    if (!Directives.startsRequire(cursor) || scope(host).defined().test("require")) {
      return Optional.empty();
    }
    Datum.Group form = (Datum.Group) new DatumReader(cursor, true).datum();
    // A rehearsal loads the files too, for their names.
    return Optional.of(rehearsing -> new Modules(host, globals(host)).require(form));
  }
}
