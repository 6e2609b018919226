package lkernel.language.scheme;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import lkernel.core.data.Several;
import lkernel.core.primitive.Level;
import lkernel.core.program.Order;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.Statement;
import lkernel.language.settings.Key;
import lkernel.syntax.Cursor;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.syntax.scheme.datum.Directives;
import lkernel.syntax.scheme.print.SchemePrinter;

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
          "lazy",
          "plai",
          "eopl",
          "mzscheme");

  /** The tests of How to Design Programs, which may stand above what they test. */
  private static final Set<String> TESTS =
      Set.of(
          "check-expect",
          "check-error",
          "check-within",
          "check-satisfied",
          "check-member-of",
          "check-range");

  private static final Key<Boolean> FOR_BEGINNERS = new Key<>(() -> false);

  Scheme() {
    super(Level.SCHEME);
  }

  @Override
  public List<String> aliases() {
    return List.of("racket");
  }

  @Override
  public Optional<UnaryOperator<Settings>> claim(Source source, Host host) {
    String dialect = Directives.language(new Cursor(source, host.budget()));
    if (dialect.startsWith("htdp/")) {
      return Optional.of(settings -> settings.with(this).with(FOR_BEGINNERS, true));
    }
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
    String head = DatumReader.head(cursor);
    boolean isTest =
        TESTS.contains(head)
            && host.settings().values().get(FOR_BEGINNERS)
            && !cursor.isIn(Cursor.Mode.AT_ITS_END);
    if (!(isTest || head.matches("(#%)?require|module[+*]?|load"))
        || scope(host).defined().test(head)) {
      return Optional.empty();
    }
    Datum.Group form = (Datum.Group) new DatumReader(cursor, true).datum();
    if (isTest) {
      return Optional.of(new Statement.Inside(form.span(), true));
    }
    if (head.equals("load")) {
      if (form.items().size() != 2 || !(form.items().get(1).quoted() instanceof Value.Str file)) {
        throw form.error("load takes the name of a file, in quotes.");
      }
      return Optional.of(
          rehearsing -> {
            host.files().load(file.text(), form.span());
            return List.of();
          });
    }
    return Optional.of(
        Directives.isRequire(form)
            ? new Statement.Import(
                () -> new Modules(host, globals(host)).require(form), namesFile(form))
            : module(form, host));
  }

  private static boolean namesFile(Datum spec) {
    return spec instanceof Datum.Group group
        ? group.items().stream().anyMatch(Scheme::namesFile)
        : spec.quoted() instanceof Value.Str;
  }

  /**
   * The submodules main and test run last, unless the file is being required. No other module+
   * runs.
   */
  private static Statement module(Datum.Group form, Host host) {
    List<Datum> body = Directives.bodyOf(form);
    if (body == null) {
      throw form.error(
          "A module needs a name, a language and its forms; a module+ needs no language.");
    }
    boolean runsLast = String.valueOf(form.items().get(1).name()).matches("main|test");
    boolean isSkipped =
        runsLast ? host.settings().values().get(Modules.REQUIRED) : !"module".equals(form.head());
    return body.isEmpty() || isSkipped
        ? rehearsing -> List.of()
        : new Statement.Inside(
            new Span(form.span().source(), body.get(0).span().start(), form.span().end() - 1),
            runsLast);
  }

  @Override
  String printed(Value value, Host host) {
    boolean isForBeginners = host.settings().values().get(FOR_BEGINNERS);
    return Several.of(value).stream()
        .map(
            each ->
                isForBeginners
                    ? new SchemePrinter(host.budget()).forBeginners(each)
                    : super.printed(each, host))
        .collect(Collectors.joining("\n"));
  }
}
