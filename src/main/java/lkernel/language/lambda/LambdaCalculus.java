package lkernel.language.lambda;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Calculus;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import lkernel.core.working.Block;
import lkernel.language.Capability;
import lkernel.language.Documentation;
import lkernel.language.HelpEntry;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.Statement;
import lkernel.language.marking.Marking;
import lkernel.language.settings.Choice;
import lkernel.language.substitution.Chain;
import lkernel.language.substitution.Contexts;
import lkernel.language.substitution.PlainRun;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.primitives.CalculusBuiltins;
import lkernel.primitives.Globals;
import lkernel.semantics.Ending;
import lkernel.semantics.TermComparer;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.syntax.lambda.Blocks;
import lkernel.syntax.lambda.Conventions;
import lkernel.syntax.lambda.ElsaParser;
import lkernel.syntax.lambda.LambdaKeyword;
import lkernel.syntax.lambda.LambdaNotation;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;

/** The lambda calculus. A definition in it is an abbreviation, and is not evaluated. */
public final class LambdaCalculus extends SubstitutionLanguage
    implements Capability.Statements, Capability.Format, Documentation {
  private static final Choice<Calculus> REDUCE =
      Choice.of(
          "reduce",
          "Sets how far the lambda calculus is reduced: never under a λ, to normal form, or to that with η steps too.",
          List.of(Calculus.WEAK, Calculus.FULL, Calculus.ETA),
          reduce -> reduce.name().toLowerCase(Locale.ROOT));
  private static final Choice<Boolean> CHURCH_NUMERALS =
      Choice.of(
          "numerals",
          "Sets what a numeral such as 2 stands for in the lambda calculus.",
          List.of(false, true),
          church -> church ? "church" : "integers");
  private static final Chain CHAIN = new Chain();

  private static final long STEPS = 10_000_000;

  public LambdaCalculus() {
    super(CHAIN);
  }

  @Override
  public String name() {
    return "lambda";
  }

  @Override
  public Notation notation(Host host) {
    return new LambdaNotation(
        new Conventions(
            name -> isDefinedByLet(name, host),
            host.settings().get(CHURCH_NUMERALS),
            host.console()::suspect));
  }

  private boolean isDefinedByLet(String name, Host host) {
    Env.Binding binding = globals(host).binding(name);
    return binding != null && binding.definition().kind() == Form.Define.Kind.KEYWORD;
  }

  @Override
  public Scope scope(Host host) {
    return new Scope(Level.L3, CalculusBuiltins.ALL, globals(host)::defines, host.console()::warn);
  }

  @Override
  public List<Choice<?>> choices() {
    return List.of(REDUCE, CHURCH_NUMERALS);
  }

  @Override
  public long standard(Limit limit) {
    return limit == Limit.STEPS ? STEPS : limit.standard();
  }

  @Override
  protected Calculus calculus(Settings settings) {
    return settings.get(REDUCE);
  }

  @Override
  protected Value meaning(Exp exp, Host host) {
    return Unreduced.of(exp);
  }

  @Override
  public Answer run(Exp term, Host host) {
    warnOfSlips(term, host);
    return new LambdaRun(contexts(host), this).answer(term);
  }

  @Override
  protected void warnOfSlips(Exp term, Host host) {
    Globals globals = globals(host);
    List<String> free =
        globals.reachableFrom(term).stream()
            .filter(name -> !globals.defines(name) && CalculusBuiltins.ALL.primitive(name) == null)
            .toList();
    if (!free.isEmpty()) {
      host.console().warn(Words.are(free) + " free in this term.");
    }
  }

  @Override
  protected String adviceOnPaths(Settings settings) {
    return calculus(settings).normalises() ? "" : " %reduce full follows it to the end.";
  }

  @Override
  protected String knownAs(Value value, Host host) {
    return calculus(host.settings()).normalises()
        ? NormalForms.knownAs(Exp.of(value), definitions(host), host.budget())
        : "";
  }

  @Override
  protected void warnOfResult(Value value, Host host) {
    boolean appliesInteger = NormalForms.appliesInteger(Exp.of(value));
    if (appliesInteger) {
      host.console()
          .warn(
              "An integer is applied here as if it were a function. Under %numerals church, every numeral is a Church numeral.");
    }
    if (appliesInteger || (value instanceof Unreduced && !calculus(host.settings()).normalises())) {
      host.console().voiceSuspicions();
    }
  }

  @Override
  protected Marking.Trial test(Exp term, @Nullable Exp expected, Contexts contexts) {
    Value got = new PlainRun(contexts).boundedValue(term);
    boolean passed = expected != null && isResultOf(expected, Exp.of(got), contexts);
    return new Marking.Trial(
        passed,
        Wording.stuck(got, contexts.calculus()),
        contexts.host().printer().print(got, Marking.Trial.LONGEST_TERM));
  }

  /** The expected term may have steps left, as the name six has after let six = times two three. */
  private static boolean isResultOf(Exp expected, Exp result, Contexts contexts) {
    TermComparer comparer = new TermComparer(contexts.forView());
    return comparer.same(result, expected)
        || (Ending.of(Result.attempt(() -> new PlainRun(contexts).boundedValue(expected)))
                instanceof Ending.Finished reduced
            && comparer.same(result, Exp.of(reduced.value())));
  }

  @Override
  public Optional<Statement> statement(Cursor cursor, Host host) {
    if (!Blocks.startsAt(cursor)) {
      return Optional.empty();
    }
    host.console().displayWarnings();
    Block block = Blocks.read(cursor, notation(host), scope(host));
    return Optional.of(
        rehearsing -> {
          if (!rehearsing) {
            new BlockMarking(host, globals(host), marking(host)).mark(block);
          }
          return List.of();
        });
  }

  /** A .lc file with no block may be one that was written for this kernel, in its own notation. */
  @Override
  public Optional<Statement> file(Source source, BooleanSupplier readsAsItIs, Host host) {
    if (!source.name().toLowerCase(Locale.ROOT).endsWith(".lc")
        || ((!Blocks.occurIn(source.text()) || source.text().stripLeading().startsWith("%"))
            && readsAsItIs.getAsBoolean())) {
      return Optional.empty();
    }
    return Optional.of(
        new ElsaFile(ElsaParser.parse(new Cursor(source, host.budget())), this, host));
  }

  @Override
  public Documentation documentation() {
    return this;
  }

  @Override
  public List<String> names() {
    return Stream.concat(
            Stream.of(LambdaKeyword.values()).map(LambdaKeyword::spelling),
            Stream.of(CalculusBuiltins.PRINT_INT))
        .toList();
  }

  @Override
  public @Nullable HelpEntry help(String name) {
    LambdaKeyword keyword = LambdaKeyword.spelt(name.equals("λ") ? "lambda" : name);
    if (keyword != null) {
      return new HelpEntry(keyword.usage(), keyword.help());
    }
    Primitive primitive = CalculusBuiltins.ALL.primitive(name);
    return primitive == null
        ? null
        : new HelpEntry(
            name.length() == 1 ? "x " + name + " y" : primitive.usage(), primitive.help());
  }
}
