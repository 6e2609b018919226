package lkernel.homework.code;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Form;
import lkernel.language.marking.TestCase;
import lkernel.primitives.Globals;
import lkernel.syntax.Scope;
import lkernel.terms.FreshNames;
import org.jspecify.annotations.Nullable;

/**
 * The lines after {@code %test}.
 *
 * @param isKeptBack whether more are hidden than stand here, as in a handout
 */
public record Cases(List<Item> items, boolean isKeptBack) {
  /** The line after which the cases are hidden. */
  public static final Pattern HIDDEN =
      Pattern.compile("(?im)^[ \\t]*(?:;+|--)[ \\t]*hidden(?!\\w).*$");

  /** A case, or else a definition among the cases. */
  public record Item(@Nullable TestCase test, Form.@Nullable Define definition, boolean isHidden) {
    public boolean defines(String name) {
      return definition != null && definition.name().equals(name);
    }
  }

  List<TestCase> tests() {
    return items.stream().flatMap(item -> Stream.ofNullable(item.test())).toList();
  }

  /**
   * The names that an answer must define: those that a case needs and nothing defines. A case that
   * needs none asks for the built-in that heads it. If that leaves none at all, the cases ask for
   * their heads that earlier cells define.
   *
   * @param globals with the definitions among the cases
   * @param own the names that the question's own cell defines
   */
  public Set<String> asked(
      Globals globals, Predicate<String> own, Scope scope, boolean hasFreeVariables) {
    Set<String> asked = new LinkedHashSet<>();
    Set<String> replaced = new LinkedHashSet<>();
    for (TestCase test : tests()) {
      String head = Exp.nameOf(Exp.head(test.exp()));
      List<String> undefined =
          globals.reachableFrom(test.exp()).stream()
              .filter(
                  name ->
                      !globals.defines(name)
                          && !scope.isBuiltIn(name)
                          && (mentions(test, name) || scope.vocabulary().levelOf(name) == null)
                          && !name.startsWith(Primitive.PREFIX)
                          && FreshNames.stem(name).equals(name))
              .filter(
                  name ->
                      name.equals(head)
                          || (test.error() == null && !hasFreeVariables)
                          || isCalled(name, test))
              .toList();
      asked.addAll(undefined);
      if (undefined.isEmpty() && head != null && !own.test(head)) {
        (globals.defines(head) ? replaced : asked).add(head);
      }
    }
    return asked.isEmpty() ? replaced : asked;
  }

  /**
   * A free variable of the lambda calculus, or a name whose error a case expects, is asked for only
   * if it is called and is gone from the result.
   */
  private static boolean isCalled(String name, TestCase test) {
    return (test.expected() == null || !test.expected().names().contains(name))
        && isOperator(name, test.exp());
  }

  private static boolean mentions(TestCase test, String name) {
    return test.exp().names().contains(name);
  }

  private static boolean isOperator(String name, Exp exp) {
    return name.equals(Exp.nameOf(exp.operator()))
        || exp.children().stream().anyMatch(child -> isOperator(name, child));
  }
}
