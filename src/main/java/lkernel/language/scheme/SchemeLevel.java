package lkernel.language.scheme;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Calculus;
import lkernel.core.text.Source;
import lkernel.core.value.Value;
import lkernel.homework.written.Answer;
import lkernel.language.Capability;
import lkernel.language.Diagram;
import lkernel.language.Documentation;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.TypeChecks;
import lkernel.language.Viewer;
import lkernel.language.marking.Marking;
import lkernel.language.settings.Choice;
import lkernel.language.settings.ViewKind;
import lkernel.language.substitution.Chain;
import lkernel.language.substitution.Contexts;
import lkernel.language.substitution.PlainRun;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.primitives.Builtins;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Model;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.control.CallTree;
import lkernel.semantics.control.MachineRun;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.syntax.scheme.SchemeNotation;
import lkernel.syntax.scheme.TopLevel;
import lkernel.syntax.scheme.datum.DatumReader;
import lkernel.view.CallsView;
import lkernel.view.MachineView;
import lkernel.view.Show;
import org.jspecify.annotations.Nullable;

/** One level of the course's Scheme. All the levels share their definitions. */
class SchemeLevel extends SubstitutionLanguage
    implements Capability.Diagrams, Capability.Wrappers, Capability.Files {
  private static final Chain CHAIN = new Chain();

  private static final Choice<Boolean> ENVIRONMENTS =
      Choice.of(
          "model",
          "Sets the model that %trace and %derive show, and whether a closure prints with values substituted or as written. The default is environment from L4 on.",
          List.of(false, true),
          environments -> environments ? "environment" : "substitution");
  static final Choice<Boolean> DYNAMIC =
      Choice.of(
          "scope",
          "Sets which environment a call extends: the closure's, or the caller's. dynamic implies the environment model.",
          List.of(false, true),
          dynamic -> dynamic ? "dynamic" : "lexical");

  private final Level level;

  SchemeLevel(Level level) {
    super(CHAIN);
    this.level = level;
  }

  @Override
  public String name() {
    return level.toString();
  }

  @Override
  public Notation notation(Host host) {
    return SchemeNotation.INSTANCE;
  }

  @Override
  public Scope scope(Host host) {
    return globals(host)
        .scope(level, host.console()::warn)
        .in(host.settings().values().get(Settings.NAMESPACE));
  }

  @Override
  public List<Choice<?>> choices() {
    return List.of(ENVIRONMENTS, DYNAMIC);
  }

  @Override
  public <T> T standard(Choice<T> choice) {
    return choice.equals(ENVIRONMENTS) && level.includes(Level.L4) && level != Level.SCHEME
        ? requireNonNull(choice.words().get("environment"))
        : choice.key().initial();
  }

  @Override
  public TypeChecks typeChecks(Settings settings) {
    return super.typeChecks(settings) == TypeChecks.NONE && level.includes(Level.L5)
        ? TypeChecks.ANNOTATED
        : super.typeChecks(settings);
  }

  @Override
  protected Model model(Settings settings) {
    boolean environments = settings.get(ENVIRONMENTS) || settings.get(DYNAMIC);
    return new Model(environments, settings.get(DYNAMIC), environments || level.includes(Level.L4));
  }

  @Override
  public Language chosenAt(Cursor cursor, Host host) {
    String head = DatumReader.head(cursor);
    Level asked = TopLevel.levelOf(head);
    return asked == null || scope(host).defined().test(head) ? this : Levels.of(asked);
  }

  @Override
  protected Calculus calculus(Settings settings) {
    return Calculus.SCHEME;
  }

  @Override
  protected Value meaning(Exp exp, Host host) {
    return new PlainRun(contexts(host)).value(exp);
  }

  @Override
  public Answer run(Exp exp, Host host) {
    PlainRun run = new PlainRun(contexts(host));
    Value value = run.value(exp);
    return new Answer(
        PlainRun.printed(value, host, printable -> printed(printable, host)), run.spent());
  }

  String printed(Value value, Host host) {
    return host.printer().text(value);
  }

  @Override
  public Map<ViewKind, Viewer> views() {
    Map<ViewKind, Viewer> views = new EnumMap<>(super.views());
    if (level.includes(Level.L2)) {
      views.put(ViewKind.CALLS, this::calls);
      views.put(ViewKind.MACHINE, this::machine);
    }
    return views;
  }

  @Override
  public <C extends Capability> Optional<C> capability(Class<C> kind) {
    // L1 has no procedures, so no call is pending or in tail position.
    return kind == Capability.Control.class && level.includes(Level.L2)
        ? Optional.of(kind.cast(new SchemeControl(level, CHAIN)))
        : super.capability(kind);
  }

  private Viewer.Viewed calls(Exp exp, Host host) {
    Context context = contexts(host).forShowing(0);
    CallTree calls =
        CallTree.of(
            exp,
            context.model().dynamic() ? EnvironmentModel::new : BigStep::rules,
            context,
            host.settings().limit(Limit.SHOWN));
    return new Viewer.Viewed(CallsView.of(calls, host.printer()), calls.ending());
  }

  private Viewer.Viewed machine(Exp exp, Host host) {
    MachineRun run =
        MachineRun.of(exp, contexts(host).forShowing(0), host.settings().limit(Limit.SHOWN));
    return new Viewer.Viewed(
        new MachineView(host.printer(), host.settings().show().stepwise()).of(run), run.ending());
  }

  @Override
  public Diagram diagram(Host host, Show show) {
    return new EnvironmentDiagram(CHAIN, () -> contexts(host), host, show);
  }

  @Override
  public Documentation documentation() {
    return new SchemeDocumentation(level);
  }

  /**
   * A file that uses forms or names of a higher level runs as the language in force does, so that
   * none is refused for its name alone.
   */
  @Override
  public boolean isLanguageOf(Source file, Predicate<Language> reads, Host host) {
    if (!file.name().toUpperCase(Locale.ROOT).endsWith("." + level)
        || (!reads.test(this) && reads.test(host.language()))) {
      return false;
    }
    return TopLevel.usedIn(new Cursor(file, host.budget())).stream()
        .map(Builtins.ALL::levelOf)
        .noneMatch(
            needed ->
                needed != null && !level.includes(needed) && host.scope().level().includes(needed));
  }

  @Override
  protected Marking.Trial test(Exp exp, @Nullable Exp expected, Contexts contexts) {
    Host host = contexts.host();
    Value wanted =
        expected == null
            ? null
            : wanted(
                expected,
                host,
                level == Level.SCHEME ? contexts.globals().structuresAlone() : Globals.none());
    String head = Exp.nameOf(exp.operator());
    if (head != null
        && level == Level.SCHEME
        && Builtins.ALL.isExtra(head)
        && host.scope().isBuiltIn(head)
        && !contexts.globals().defines(head)) {
      host.console().warn(head + " is not defined here, so this tests the built-in one.");
    }
    Value got = new PlainRun(contexts).boundedValue(exp);
    Primitive isEqual = requireNonNull(Builtins.ALL.primitive("equal?"));
    boolean passed =
        wanted != null
            && isEqual
                .apply(List.of(got, wanted), host.budget(), contexts.forView().world(text -> {}))
                .isTrue();
    return new Marking.Trial(passed, "", host.printer().print(got, Marking.Trial.LONGEST_TERM));
  }

  /**
   * The expected value is evaluated with no definitions but structures, so a student's answer
   * cannot change it.
   */
  private static Value wanted(Exp expected, Host host, Globals globals) {
    try {
      Value wanted =
          new PlainRun(new Contexts(host, Calculus.SCHEME, globals)).boundedValue(expected);
      if (!(wanted instanceof Closure)) {
        return wanted;
      }
    } catch (Failure failure) {
      if (failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure;
      }
    }
    throw Failure.magic("{} is not a value that a result can be compared with.", expected)
        .hint(
            "Write the value as a result prints, such as '(1 2), 'a or \"text\", or write error.");
  }
}
