package lkernel.language.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.text.Span;
import lkernel.language.Documentation;
import lkernel.language.HelpEntry;
import lkernel.rules.RuleSet;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;
import lkernel.rules.sheet.WrittenRule;
import lkernel.syntax.Printout;
import lkernel.view.listing.Gallery;
import lkernel.view.listing.ProofTree;
import lkernel.view.markup.Caption;
import lkernel.view.markup.Html;
import lkernel.view.markup.Latex;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** A language's grammar and rules, typeset, and as help. */
record RulesSheet(String language, RuleSet rules) implements Documentation {
  private static final Pattern WORD = Pattern.compile("[^\\s()\\[\\],]+");
  private static final Pattern WORD_IN_BRACKETS = Pattern.compile("[^\\s()\\[\\],⟨⟩{}/↦]+");
  private static final int WIDTH = 70;

  static ProofTree.Sign sign(String sign) {
    return new ProofTree.Sign(
        sign, Html.escape(typeset(sign)), "\\ " + Latex.code(typeset(sign)) + "\\ ");
  }

  static String typeset(String sign) {
    return switch (sign) {
      case "-->", "⟶" -> "→";
      case "==>" -> "⇓";
      case "|-" -> "⊢";
      default -> sign;
    };
  }

  View view() {
    List<ProofTree> trees = new ArrayList<>();
    sheet().rules().forEach(rule -> trees.add(tree(rule, ProofTree.Sign.NONE)));
    sheet().claims().forEach(claim -> trees.add(tree(claim, ProofTree.Sign.CLAIMED)));
    return new Gallery(grammar(), trees).view(text());
  }

  private Sheet sheet() {
    return rules.grammar().sheet();
  }

  private ProofTree tree(WrittenRule rule, ProofTree.Sign sign) {
    return new ProofTree(
        typesetLine(rule.below()),
        sign,
        Printout.of(""),
        new Caption(rule.name()),
        false,
        rule.premises().stream()
            .map(line -> ProofTree.condition(typesetLine(line.span())))
            .toList());
  }

  private Stream<WrittenRule> rulesAndClaims() {
    return Stream.concat(sheet().rules().stream(), sheet().claims().stream());
  }

  String text() {
    Stream<String> written = rulesAndClaims().map(RulesSheet::text);
    return Stream.concat(Stream.of(String.join("\n", grammar())), written)
        .collect(Collectors.joining("\n\n"));
  }

  private Printout typesetLine(Span span) {
    String line =
        (sheet().syntax().brackets() ? WORD_IN_BRACKETS : WORD)
            .matcher(text(span))
            .replaceAll(word -> Matcher.quoteReplacement(typesetWord(word.group())));
    return Printout.joined("", Stream.of(line.split(" ", -1)).map(Printout::of).toList(), "", "");
  }

  private String typesetWord(String word) {
    String sort = rules.grammar().sortOf(word);
    if (sort == null) {
      return sheet().syntax().brackets() && word.equals("|->") ? "↦" : typeset(word);
    }
    StringBuilder name = new StringBuilder(sort);
    word.substring(sort.length())
        .replace("_", "")
        .chars()
        .forEach(c -> name.append((char) (c >= '0' && c <= '9' ? c - '0' + '₀' : c)));
    return name.toString();
  }

  static String text(Span span) {
    return span.text().replaceAll(";.*", "").replaceAll("\\s+", " ");
  }

  private static String text(WrittenRule rule) {
    String premises =
        rule.premises().stream().map(line -> text(line.span())).collect(Collectors.joining("   "));
    String conclusion = text(rule.below());
    return (premises
            + "\n"
            + (rule.isClaim() ? "=" : "-").repeat(Math.max(premises.length(), conclusion.length()))
            + " "
            + rule.name()
            + "\n"
            + conclusion)
        .strip();
  }

  private List<String> grammar() {
    List<String> lines = new ArrayList<>();
    rules
        .grammar()
        .sheet()
        .productions()
        .forEach((sort, pieces) -> lines.addAll(alternatives(head(sort), pieces)));
    sheet().binders().forEach(binds -> lines.add(text(binds.span())));
    lines.addAll(alternatives("values ", rules.grammar().sheet().values()));
    return lines;
  }

  private String head(String sort) {
    return (sheet().contexts().contains(sort) ? "context " : "") + sort + " ::= ";
  }

  private static List<String> alternatives(String head, List<Piece> pieces) {
    List<String> lines = new ArrayList<>();
    for (Piece piece : pieces) {
      String text = piece.value() == Tag.HOLE ? Tag.HOLE.text() : text(piece.span());
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + text.length() < WIDTH) {
        lines.set(last, lines.get(last) + " | " + text);
      } else {
        lines.add((last < 0 ? head : " ".repeat(head.length() - 2) + "| ") + text);
      }
    }
    return lines;
  }

  /** Help on a rule, a sort, a word of the grammar, or the whole language. */
  @Override
  public @Nullable HelpEntry help(String word) {
    List<String> parts = new ArrayList<>();
    rules
        .grammar()
        .sheet()
        .productions()
        .forEach(
            (sort, pieces) -> {
              if (word.equals(language)
                  || sort.equals(word)
                  || (rules.grammar().words().contains(word)
                      && pieces.stream()
                          .flatMap(piece -> WORD.matcher(text(piece.span())).results())
                          .anyMatch(found -> found.group().equals(word)))) {
                parts.addAll(alternatives(head(sort), pieces));
              }
            });
    rulesAndClaims()
        .filter(rule -> rule.name().equals(word))
        .forEach(rule -> parts.add(text(rule)));
    return parts.isEmpty()
        ? null
        : new HelpEntry(String.join("\n", parts), "From the rules of " + language + ".");
  }

  @Override
  public List<String> names() {
    Set<String> names = new LinkedHashSet<>(rules.grammar().words());
    names.addAll(rules.grammar().sheet().productions().keySet());
    rulesAndClaims().forEach(rule -> names.add(rule.name()));
    return List.copyOf(names);
  }
}
