package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.InputException;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.unit.Units;
import io.skyline.io.internal.value.Evidence.Example;
import io.skyline.io.internal.value.Verdict.Kind;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds one typed column from the text of its cells. The caller offers the first cells to {@link
 * #guessFrom}, then appends all cells in batches and calls {@link #finishPass}. If the guess was
 * wrong, it appends them all once more.
 */
public final class ColumnBuilder implements AutoCloseable {

  private final String name;
  private final Use use;

  /**
   * Whether odd cells make the column text, and are no error. See {@link ColumnRequest#forFilter}.
   */
  private final boolean mayBeText;

  private final Conventions conventions;
  private final SourceContext context;
  private final Places places;
  private final Evidence evidence = new Evidence();
  private Evidence ofFirstCells = new Evidence();
  private Style style;
  private @Nullable ColumnStore store;
  private @Nullable LongPredicate isExcused;
  private boolean isSettled;
  private boolean isInDoubt;
  private @Nullable Verdict deferredFault;

  public ColumnBuilder(
      String name,
      ColumnRequest request,
      Conventions conventions,
      SourceContext context,
      Places places) {
    this.name = name;
    this.use = request.use();
    this.mayBeText = use != Use.VALUES || !request.named().isEmpty();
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
    return new CellBatch(style, conventions, use == Use.VALUES, isExcused);
  }

  /**
   * Makes the cells at some places missing, whatever they hold, if the column is to have values.
   */
  public void excuse(@Nullable LongPredicate places) {
    isExcused = use == Use.VALUES ? places : null;
  }

  /** Takes the style that the first cells suggest. */
  public void guessFrom(CellBatch firstCells) {
    ofFirstCells = firstCells.evidence;
    if (!isSettled && firstCells.evidence.has(Clue.VALUE | Clue.WORD)) {
      Verdict verdict = judge(firstCells.evidence);
      failIf(verdict.kind() == Kind.FAULT && !conventions.isTyped, verdict);
      style = verdict.kind() == Kind.FAULT && use == Use.VALUES ? style : verdict.style();
      isSettled = style.type() == ColumnType.TEXT;
    }
  }

  /**
   * Appends the next cells, and throws at once if they show that the request cannot be met. A typed
   * file throws at the end of the pass, so that its columns are judged in their order.
   */
  public void append(CellBatch batch) {
    store().append(batch);
    int known = evidence.clues();
    int knownSuffixes = evidence.suffixes().size();
    if (!isSettled) {
      evidence.addAll(batch.evidence);
    }
    if ((evidence.clues() != known || evidence.suffixes().size() != knownSuffixes)
        && deferredFault == null) {
      Verdict verdict = judge(evidence);
      isInDoubt = !verdict.style().readsLike(style);
      failOnFault(verdict);
    }
  }

  /** Returns whether the cells so far ask for another style than they were read in. */
  public boolean isInDoubt() {
    return isInDoubt || deferredFault != null;
  }

  /** Keeps only these of the cells so far. What the others showed still counts. */
  public void keep(RowSet rows) {
    store().keep(rows);
  }

  /** Returns whether the column is complete; if not, it is empty again and has its final style. */
  public boolean finishPass() {
    if (isSettled) {
      return true;
    }
    isSettled = true;
    isInDoubt = false;
    if (deferredFault != null) {
      failIf(true, deferredFault);
    }
    Verdict verdict = judge(evidence);
    Style settled = verdict.style();
    if (verdict.kind() == Kind.DOUBT || (verdict.kind() == Kind.FAULT && use == Use.VALUES)) {
      failIf(true, verdict);
      if (use == Use.VALUES) {
        notice(
            Verdict.notice(
                Style.TEXT,
                Objects.requireNonNull(verdict.example()),
                "makes the column text, so the filter compares it letter by letter."),
            "");
      } else {
        notice(verdict, " The column was read as text.");
      }
      settled = Style.TEXT;
    } else if (verdict.kind() == Kind.NOTICE) {
      notice(verdict, "");
    }
    if (settled.isNumeric()) {
      remarkOnQuantities(settled);
    }
    if (settled.readsLike(style)) {
      return true;
    }
    style = settled;
    close();
    return false;
  }

  /** Returns the column so far, which holds until this builder is next changed. */
  public Column build() {
    return store().column(name);
  }

  /** Returns the parser of filter values that are written as this column's cells are. */
  public LiteralParser literals() {
    return literals(evidence);
  }

  /** Returns the parser that {@link #literals} is likely to be after the pass. Thread-safe. */
  public LiteralParser expectedLiterals() {
    return literals(isSettled ? evidence : ofFirstCells);
  }

  private LiteralParser literals(Evidence seen) {
    boolean holdsFloats =
        seen.has(Clue.SINGLE) && !seen.has(Clue.WIDE | Clue.PLAIN_INTEGER | Clue.FRACTION);
    return conventions.isTyped && !seen.has(Clue.SUFFIX)
        ? LiteralParser.ofTyped(name, style.type(), holdsFloats, context)
        : new LiteralParser(name, style, seen, conventions, context, holdsFloats);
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

  private void remarkOnQuantities(Style settled) {
    if (evidence.has(Clue.MARGIN)) {
      notice(
          Verdict.notice(
              settled,
              evidence.first(Clue.MARGIN),
              "was read as its number alone, without any margin of error or mark."),
          "");
    }
    if (evidence.has(Clue.SUFFIX)) {
      new UnitRules(evidence).remarks(settled).forEach(remark -> notice(remark, ""));
      QuantityText header = new QuantityText(new NumberText());
      if (Clue.has(header.parse(name, settled.mark()), Clue.SUFFIX)
          && (Units.isKnown(header.suffix) || evidence.suffixes().containsKey(header.suffix))) {
        context.notice(
            "the header "
                + TerminalText.quote(name)
                + " looks like the cells below it. If it is a row, give --no-header.");
      }
    }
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
      return "is not a date. Correct the cell, call it missing with --na, or give its form with --date-format.";
    }
    if (seen.has(Clue.NUMBER)) {
      return "is not a number. Correct the cell, or call it missing with --na.";
    }
    return "is not a number, a date or a boolean. Correct the cell, call it missing with --na, or rank the column's"
        + " texts with --order.";
  }

  private void failOnFault(Verdict verdict) {
    if (verdict.kind() == Kind.FAULT && !mayBeText) {
      deferredFault = verdict;
      failIf(!conventions.isTyped, verdict);
    }
  }

  private void failIf(boolean isUnreadable, Verdict verdict) {
    if (isUnreadable && !mayBeText) {
      long place = Objects.requireNonNull(verdict.example()).place();
      places.requireSound(place);
      throw new InputException(
          places.contextOf(place).name() + ", " + describe(verdict), new BadCell());
    }
  }

  private void notice(Verdict verdict, String outcome) {
    places
        .contextOf(Objects.requireNonNull(verdict.example()).place())
        .notice(describe(verdict) + outcome);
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
