package lkernel.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lkernel.core.budget.Budget;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import org.jspecify.annotations.Nullable;

/**
 * A printed term as tokens, from which a view draws it on one line or on many, plain or styled. It
 * takes tokens up to a length and then ends in an ellipsis, so a printer stops when it is full.
 */
public final class Printout {
  /** What a token is. */
  public enum Kind {
    TEXT,
    VARIABLE,
    /** Starts a group: its gaps are all spaces if it fits on the line, and else all line breaks. */
    OPEN,
    CLOSE,
    GAP,
    /** A gap that breaks only when what follows does not fit. */
    SOFT_GAP,
    RESULT,
    END_RESULT,
    REDEX,
    END_REDEX
  }

  /**
   * A piece of the printout.
   *
   * @param indent for a gap, how far right of its group's start a new line begins
   */
  public record Token(Kind kind, String text, int indent) {}

  private static final int USUAL_TOKENS = 96;
  private static final Token OPEN = new Token(Kind.OPEN, "", 0);
  private static final Token CLOSE = new Token(Kind.CLOSE, "", 0);

  /** Most tokens are a parenthesis, a digit or a gap, and a view may hold a million. */
  private static final Token[] CHARACTERS =
      IntStream.range(0, 128)
          .mapToObj(c -> new Token(Kind.TEXT, Character.toString(c), 0))
          .toArray(Token[]::new);

  private static final Token[] GAPS =
      IntStream.range(0, 32)
          .mapToObj(indent -> new Token(Kind.GAP, " ", indent))
          .toArray(Token[]::new);

  private final List<Token> tokens;
  private final Budget budget;
  private final int limit;
  private int room;
  private @Nullable Set<Object> beingWritten;

  public Printout(int length, Budget budget) {
    this.tokens = new ArrayList<>(Math.min(length, USUAL_TOKENS));
    this.limit = length;
    this.room = length;
    this.budget = budget;
  }

  public List<Token> tokens() {
    return Collections.unmodifiableList(tokens);
  }

  /** The printout on one line. */
  public String text() {
    StringBuilder text = new StringBuilder(length());
    for (Token token : tokens) {
      text.append(token.text());
    }
    return text.toString();
  }

  /** About how many characters it has. */
  public int length() {
    return limit - Math.max(room, 0);
  }

  /** The same, shown as a part of something larger. */
  public Printout amidEllipses() {
    return between("… ", isCut() ? "" : " …");
  }

  public Printout between(String before, String after) {
    Printout whole = new Printout(limit + before.length() + after.length(), budget);
    whole.tokens.add(new Token(Kind.TEXT, before, 0));
    whole.tokens.addAll(tokens);
    whole.tokens.add(new Token(Kind.TEXT, after, 0));
    whole.room = room;
    return whole;
  }

  /** Joins printouts with a sign between them. A line may be broken after each sign. */
  public static Printout joined(String before, List<Printout> parts, String sign, String after) {
    int length =
        before.length()
            + after.length()
            + parts.stream().mapToInt(part -> part.length() + sign.length() + 2).sum();
    Printout whole = new Printout(length + 1, Budget.unlimited());
    whole.open(before);
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        whole.text(sign);
        whole.softGap(Math.max(before.length(), 2));
      }
      whole.tokens.addAll(parts.get(i).tokens);
      whole.room -= parts.get(i).length();
    }
    whole.close(after);
    return whole;
  }

  public static Printout of(String text) {
    return joined(text, List.of(), "", "");
  }

  /** An empty printout with the same limit on its length. */
  public Printout blank() {
    return new Printout(limit, budget);
  }

  /** Writes something, or an ellipsis where it is met again inside its own text. */
  public void once(Object subject, Runnable write) {
    if (beingWritten == null) {
      beingWritten = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    if (beingWritten.add(subject)) {
      write.run();
      beingWritten.remove(subject);
    } else {
      text("…");
    }
  }

  /** Whether something was left out. */
  public boolean isCut() {
    return room < 0;
  }

  public void text(String text) {
    add(Kind.TEXT, text, 0);
  }

  public void variable(String name) {
    add(Kind.VARIABLE, name, 0);
  }

  public void number(Num number) {
    if (!isCut()) {
      text(Numerals.write(number, room, budget));
    }
  }

  public void string(String text) {
    if (!isCut()) {
      text(StringLiterals.write(Words.cut(text, room)));
    }
  }

  public void startMarks(Marks marks) {
    mark(marks.atResult(), Kind.RESULT);
    mark(marks.atRedex(), Kind.REDEX);
  }

  public void endMarks(Marks marks) {
    mark(marks.atRedex(), Kind.END_REDEX);
    mark(marks.atResult(), Kind.END_RESULT);
  }

  private void mark(boolean marked, Kind kind) {
    if (marked) {
      tokens.add(new Token(kind, "", 0));
    }
  }

  public void gap(int indent) {
    add(Kind.GAP, " ", indent);
  }

  public void softGap(int indent) {
    add(Kind.SOFT_GAP, " ", indent);
  }

  public void open(String opener) {
    budget.poll();
    tokens.add(OPEN);
    text(opener);
  }

  public void close(String closer) {
    text(closer);
    tokens.add(CLOSE);
  }

  private void add(Kind kind, String text, int indent) {
    if (!isCut() && !text.isEmpty()) {
      tokens.add(
          text.length() > room
              ? new Token(Kind.TEXT, Words.cut(text, room), 0)
              : token(kind, text, indent));
      room -= text.length();
    }
  }

  private static Token token(Kind kind, String text, int indent) {
    if (kind == Kind.GAP && indent < GAPS.length) {
      return GAPS[indent];
    }
    boolean plain =
        (kind == Kind.TEXT || kind == Kind.VARIABLE)
            && text.length() == 1
            && text.charAt(0) < CHARACTERS.length;
    return plain ? CHARACTERS[text.charAt(0)] : new Token(kind, text, indent);
  }
}
