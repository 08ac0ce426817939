package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.InputException;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.value.Evidence.Example;
import io.skyline.io.internal.value.Verdict.Kind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds one typed column from the text of its cells. The caller offers the first cells to {@link
 * #guessFrom}, then appends all cells in batches and calls {@link #finishPass}. If the guess was
 * wrong, it appends them all once more.
 */
public final class ColumnBuilder implements AutoCloseable {
  /** Names the place of a cell in a message, as in "line 7". */
  public interface Places {
    String describe(long place);
  }

  private final String name;
  private final Use use;
  private final Conventions conventions;
  private final SourceContext context;
  private final Places places;
  private final Evidence evidence = new Evidence();
  private Style style;
  private @Nullable ColumnStore store;
  private boolean isSettled;

  public ColumnBuilder(
      String name, Use use, Conventions conventions, SourceContext context, Places places) {
    this.name = name;
    this.use = use;
    this.conventions = conventions;
    this.context = context;
    this.places = places;
    this.isSettled = use == Use.TEXT;
    // A numeric style would take 20240131 for a number without trying the user's date pattern.
    ColumnType guess = conventions.pattern == null ? ColumnType.DOUBLE : ColumnType.DATE;
    this.style = isSettled ? Style.TEXT : Style.of(guess);
  }

  /** Returns an empty batch, which holds until the style next changes. Thread-safe. */
  public CellBatch newBatch() {
    return new CellBatch(style, conventions);
  }

  /** Takes the style that the first cells suggest. */
  public void guessFrom(CellBatch firstCells) {
    if (!isSettled && firstCells.evidence.has(Clue.VALUE | Clue.WORD)) {
      Verdict verdict = judge(firstCells.evidence);
      failIf(verdict.kind() == Kind.FAULT, verdict);
      style = verdict.style();
      isSettled = style.type() == ColumnType.TEXT;
    }
  }

  /** Appends the next cells, and throws at once if they show that the request cannot be met. */
  public void append(CellBatch batch) {
    store().append(batch);
    if (!isSettled) {
      int known = evidence.clues();
      evidence.addAll(batch.evidence);
      if (evidence.clues() != known) {
        Verdict verdict = judge(evidence);
        failIf(verdict.kind() == Kind.FAULT, verdict);
      }
    }
  }

  /** Returns whether the column is complete; if not, it is empty again and has its final style. */
  public boolean finishPass() {
    if (isSettled) {
      return true;
    }
    isSettled = true;
    Verdict verdict = judge(evidence);
    Style settled = verdict.style();
    if (verdict.kind() == Kind.DOUBT) {
      failIf(true, verdict);
      context.notice(describe(verdict) + " The column was read as text.");
      settled = Style.TEXT;
    } else if (verdict.kind() == Kind.NOTICE) {
      context.notice(describe(verdict));
    }
    if (settled.readsLike(style)) {
      return true;
    }
    style = settled;
    close();
    return false;
  }

  /** Returns the finished column, which holds until this builder is closed. */
  public Column build() {
    return store().column(name);
  }

  /** Returns the parser of filter values that are written as this column's cells are. */
  public LiteralParser literals() {
    return new LiteralParser(name, style, evidence, conventions, context);
  }

  @Override
  public void close() {
    if (store != null) {
      store.close();
      store = null;
    }
  }

  private ColumnStore store() {
    if (store == null) {
      store = new ColumnStore(style.type(), context.options().allocator());
    }
    return store;
  }

  private Verdict judge(Evidence seen) {
    if (use == Use.INFERRED && (seen.has(Clue.CODE) || !seen.has(Clue.VALUE))) {
      return Verdict.clear(Style.TEXT);
    }
    if (seen.has(Clue.WORD)) {
      return Verdict.fault(seen.first(Clue.WORD), notAValue(seen));
    }
    int kinds = seen.clues() & Clue.VALUE;
    if (Integer.bitCount(kinds) > 1) {
      int one = Integer.lowestOneBit(kinds);
      return Verdict.clash(
          seen.first(one), seen.first(kinds - one), "is another kind of value", "Correct one.");
    }
    return switch (kinds) {
      case Clue.NUMBER -> new NumberRules(seen, conventions).judge();
      case Clue.DATE -> DateRules.judge(seen, conventions);
      case Clue.BOOLEAN -> Verdict.clear(Style.of(ColumnType.BOOLEAN));
      default -> Verdict.clear(Style.of(ColumnType.DOUBLE));
    };
  }

  private static String notAValue(Evidence seen) {
    if (seen.has(Clue.DATE)) {
      return "is not a date. Correct or empty the cell, or give its form with --date-format.";
    }
    if (seen.has(Clue.NUMBER)) {
      return "is not a number. Correct or empty the cell.";
    }
    return "is not a number, a date or a boolean. Correct or empty the cell, or rank the column's"
        + " texts with --order.";
  }

  private void failIf(boolean isUnreadable, Verdict verdict) {
    if (isUnreadable && use == Use.VALUES) {
      throw new InputException(context.name() + ", " + describe(verdict));
    }
  }

  private String describe(Verdict verdict) {
    Example example = Objects.requireNonNull(verdict.example());
    return "%s, column %s: %s %s"
        .formatted(
            places.describe(example.place()),
            TerminalText.quote(name),
            quote(example),
            verdict.remark());
  }

  static String quote(Example example) {
    return TerminalText.quote(example.text());
  }
}
