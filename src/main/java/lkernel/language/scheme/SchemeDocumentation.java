package lkernel.language.scheme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.language.Documentation;
import lkernel.language.HelpEntry;
import lkernel.language.Host;
import lkernel.primitives.Builtins;
import lkernel.primitives.Library;
import lkernel.syntax.scheme.SpecialForm;
import lkernel.syntax.scheme.Unsupported;
import lkernel.syntax.scheme.datum.Catalogue;
import lkernel.syntax.scheme.macro.BuiltinMacros;
import lkernel.terms.control.Dialect;
import org.jspecify.annotations.Nullable;

/** The help on the forms, the primitives and the library of one level. */
record SchemeDocumentation(Level level) implements Documentation {
  @Override
  public List<String> names() {
    Stream<String> keywords =
        SpecialForm.all().stream()
            .filter(form -> level.includes(form.level()))
            .map(SpecialForm::spelling);
    Stream<String> macros =
        level != Level.SCHEME
            ? Stream.empty()
            : BuiltinMacros.all().stream()
                .map(macro -> Catalogue.nameIn(macro.usage()))
                .filter(name -> !name.startsWith(Primitive.PREFIX));
    return Stream.of(keywords, macros, Builtins.ALL.names(level).stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  @Override
  public @Nullable HelpEntry help(String name) {
    Primitive primitive = Builtins.ALL.primitive(name, level);
    String spelling = name.equals("λ") ? "lambda" : name;
    List<SpecialForm> forms =
        SpecialForm.all().stream().filter(form -> form.spelling().equals(spelling)).toList();
    List<SpecialForm> here = forms.stream().filter(form -> level.includes(form.level())).toList();
    if (!here.isEmpty() || (primitive == null && !forms.isEmpty())) {
      List<SpecialForm> shown = here.isEmpty() ? forms.subList(0, 1) : here;
      String help = shown.stream().map(SpecialForm::help).collect(Collectors.joining(" "));
      return new HelpEntry(
          shown.stream().map(SpecialForm::usage).collect(Collectors.joining("\n")),
          help + " A special form of " + shown.get(0).level() + ".");
    }
    Catalogue macro = BuiltinMacros.entry(name);
    if (macro != null) {
      return new HelpEntry(
          macro.usage(), macro.help() + " A macro of " + Unsupported.home(macro.dialect()) + ".");
    }
    if (primitive != null) {
      return new HelpEntry(
          primitive.usage(), primitive.help() + " A primitive of " + primitive.level() + ".");
    }
    Library library = Builtins.ALL.library(name);
    return library == null
        ? null
        : new HelpEntry(
            library.usage(),
            library.help() + " Written in " + library.level() + ", so a trace can enter it.");
  }

  @Override
  public Optional<String> explainUnbound(String name, Host host) {
    Optional<String> unprovided = Modules.explain(name, host);
    if (unprovided.isPresent()) {
      return unprovided;
    }
    if (!Builtins.ALL.dialectOf(name).isEmpty()) {
      return Optional.of(
          name
              + " comes with "
              + Unsupported.home(Builtins.ALL.dialectOf(name))
              + ". Or define it yourself.");
    }
    Level higher = Builtins.ALL.levelOf(name);
    if (higher != null) {
      return Optional.of(
          "%s comes with %s, and this code was written at a lower level. Define it yourself, or run the code again under %%lang %s."
              .formatted(name, higher, higher));
    }
    if (name.length() > 1 && name.endsWith(Dialect.SUFFIX)) {
      return Optional.of(
          name.substring(0, name.length() - 1)
              + " has not been converted. Run its definition under %%cps.");
    }
    String own = "If " + name + " is a procedure of your own, define it first.";
    return Unsupported.explain(name).or(() -> Unsupported.feature(name).map(feature -> own));
  }
}
