package lkernel.language.scheme;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Form;
import lkernel.core.program.Namespace;
import lkernel.core.text.Source;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.language.FileLoader;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.settings.Key;
import lkernel.platform.Platform;
import lkernel.primitives.Builtins;
import lkernel.primitives.Globals;
import lkernel.syntax.Cursor;
import lkernel.syntax.scheme.TopLevel;
import lkernel.syntax.scheme.datum.Datum;
import lkernel.syntax.scheme.datum.Directives;

/** Carries out a {@code require}: runs each file once, and binds the names that it provides. */
final class Modules {
  /** Racket's libraries, of which the kernel always has as much as it can. */
  private static final Set<String> BUILT_IN =
      Set.of(
          "racket racket/base racket/list racket/math racket/string racket/function racket/bool racket/trace rackunit rackunit/text-ui racket/match racket/stream racket/promise racket/vector racket/format racket/local racket/pretty racket/mpair compatibility/mlist scheme scheme/base sicp r5rs lazy"
              .split(" ", -1));

  /** A file that has been run. One that is no module has no namespace of its own. */
  private record Loaded(
      String file,
      List<String> text,
      Namespace namespace,
      Set<String> defined,
      Map<String, String> provided) {}

  /** By their paths. Undo forgets them with their definitions. */
  private static final Key<Map<String, Loaded>> LOADED = new Key<>(Map::of);

  /** Whether the file that is running has been required by another. */
  static final Key<Boolean> REQUIRED = new Key<>(() -> false);

  private final Host host;
  private final Globals before;

  /** What each file provides, so that one which is reached along many paths is read once. */
  private final Map<String, Map<String, String>> met = new HashMap<>();

  /** The tag of each module, by its path. */
  private final Map<String, String> tags = new HashMap<>();

  Modules(Host host, Globals before) {
    this.host = host;
    this.before = before;
  }

  /** The definitions that make the imported names stand for the modules' variables. */
  List<Form> require(Datum.Group form) {
    Namespace namespace = host.settings().values().get(Settings.NAMESPACE);
    List<Form> forms = new ArrayList<>();
    new ModuleSpecs(this::provided)
        .imports(form.from(1))
        .forEach(
            (local, target) -> {
              String name = namespace.global(local);
              String earlier = before.imported(name);
              if (target.startsWith(Primitive.PREFIX)) {
                if (!target.equals(Primitive.PREFIX + local)) {
                  forms.add(new Form.Define(name, builtin(target)));
                }
              } else if (!target.equals(name) && !target.equals(earlier)) {
                if (earlier != null) {
                  host.console()
                      .warn(
                          local
                              + " was "
                              + earlier
                              + ", and is now "
                              + target
                              + ". With prefix-in you can have both.");
                }
                forms.add(
                    new Form.Define(name, new Exp.VarRef(target), Form.Define.Kind.IMPORT, null));
              }
            });
    return forms;
  }

  private static Exp builtin(String target) {
    String name = target.substring(Primitive.PREFIX.length());
    Primitive primitive = Builtins.ALL.primitive(name, Level.SCHEME);
    String version = Builtins.ALL.versionFor(name, -1);
    return primitive != null
        ? new Exp.PrimOp(primitive)
        : new Exp.VarRef(name, false, version, null, Names.of(name));
  }

  /** Each name that a file or a library provides, with the global or the #%built-in that it is. */
  private ModuleSpecs.Provided provided(Datum module) {
    if (module.quoted() instanceof Value.Str file) {
      return new ModuleSpecs.Provided(
          host.files().open(file.text(), module.span(), this::instantiate), true);
    }
    String name = requireNonNullElse(module.name(), module.span().text());
    Map<String, String> names = new LinkedHashMap<>();
    if (BUILT_IN.contains(name) || name.equals("srfi/1")) {
      Builtins.ALL.names(Level.SCHEME).stream()
          .filter(each -> Builtins.ALL.dialectOf(each).isEmpty())
          .forEach(each -> names.put(each, Primitive.PREFIX + each));
    } else {
      host.console()
          .warn(
              "This kernel does not have the library "
                  + name
                  + ", so none of its names is defined. The name of a file goes in quotes.");
    }
    if (name.equals("srfi/1")) {
      names.putAll(
          instantiate(
              host.files().of(new Source("srfi-1.scm", Platform.CURRENT.resource("srfi-1.scm")))));
    }
    return new ModuleSpecs.Provided(names, false);
  }

  private Map<String, String> instantiate(FileLoader.Opened file) {
    if (met.containsKey(file.path())) {
      return met.get(file.path());
    }
    Loaded now = survey(file);
    Loaded earlier = host.definitions(LOADED).get(file.path());
    if (!now.equals(earlier)) {
      file.run(settings -> settings.with(Settings.NAMESPACE, now.namespace()).with(REQUIRED, true));
      Map<String, Loaded> all = new HashMap<>(host.definitions(LOADED));
      all.put(file.path(), now);
      host.define(LOADED, all);
    }
    met.put(file.path(), now.provided());
    return now.provided();
  }

  /** Finds a file's names without running it. A module's own requires are carried out first. */
  private Loaded survey(FileLoader.Opened file) {
    Set<String> defined = new LinkedHashSet<>();
    List<Datum> required = new ArrayList<>();
    List<Datum.Group> provides = new ArrayList<>();
    for (Source text : file.texts()) {
      TopLevel top = TopLevel.of(new Cursor(text, host.budget()));
      defined.addAll(top.names());
      TopLevel.forEach(
          new Cursor(text, host.budget()),
          datum -> {
            if (datum instanceof Datum.Group form && Directives.isRequire(form)) {
              required.addAll(form.from(1));
            } else if (datum instanceof Datum.Group form && Directives.isProvide(form)) {
              provides.add(withStructuresSpelt(form, top));
            }
          });
    }
    String name = file.path().replaceFirst(".*[/\\\\]", "");
    List<String> text = file.texts().stream().map(Source::text).toList();
    Map<String, String> visible = new LinkedHashMap<>();
    if (provides.isEmpty()
        || text.size() != 1
        || Directives.language(new Cursor(file.texts().get(0), host.budget())).isEmpty()) {
      defined.forEach(each -> visible.put(each, each));
      return new Loaded(name, text, Namespace.TOP, defined, visible);
    }
    String tag = tagFor(file.path(), name);
    ModuleSpecs specs = new ModuleSpecs(this::provided);
    visible.putAll(specs.imports(required));
    visible.entrySet().removeIf(each -> each.getValue().equals(Primitive.PREFIX + each.getKey()));
    Set<String> names = new HashSet<>(visible.keySet());
    names.addAll(defined);
    Namespace namespace = new Namespace(tag, names);
    defined.forEach(each -> visible.put(each, namespace.global(each)));
    List<Datum> exported = provides.stream().flatMap(form -> form.from(1).stream()).toList();
    return new Loaded(
        name,
        text,
        namespace,
        defined,
        specs.exports(exported, defined, visible, host.console()::warn));
  }

  /** A provide with the names of each structure in the place of its struct-out. */
  private static Datum.Group withStructuresSpelt(Datum.Group form, TopLevel top) {
    return new Datum.Group(
        form.items().stream()
            .flatMap(
                spec -> {
                  if (!(spec instanceof Datum.Group inner)) {
                    return Stream.of(spec);
                  }
                  List<String> names =
                      "struct-out".equals(inner.head()) && inner.items().size() == 2
                          ? top.namesWith(inner.items().get(1).name())
                          : List.of();
                  return names.isEmpty()
                      ? Stream.of(withStructuresSpelt(inner, top))
                      : names.stream().map(inner::named);
                })
            .toList(),
        null,
        form.span());
  }

  /** The file's name without its ending, and with a number if another module has that. */
  private String tagFor(String path, String file) {
    host.definitions(LOADED)
        .forEach((other, loaded) -> tags.putIfAbsent(other, loaded.namespace().tag()));
    String stem = file.replaceFirst("[.][^.]*$", "").replaceAll("[^\\p{L}\\d-]", "_");
    String tag = stem.isEmpty() ? "_" : stem;
    if (!tags.getOrDefault(path, "").isEmpty()) {
      return requireNonNull(tags.get(path));
    }
    for (int number = 2; tags.containsValue(tag); number++) {
      tag = stem + "." + number;
    }
    tags.put(path, tag);
    return tag;
  }

  /** Why a name is unbound, if a module has it. */
  static Optional<String> explain(String name, Host host) {
    return host.definitions(LOADED).values().stream()
        .filter(loaded -> loaded.namespace().isModule() && loaded.defined().contains(name))
        .min(Comparator.comparing(Loaded::file))
        .map(
            loaded ->
                loaded.provided().containsKey(name)
                    ? loaded.file()
                        + " provides "
                        + name
                        + ", but no require here has imported it under that name."
                    : loaded.file()
                        + " defines "
                        + name
                        + ", but does not provide it. %load shows all of a file's names.");
  }
}
