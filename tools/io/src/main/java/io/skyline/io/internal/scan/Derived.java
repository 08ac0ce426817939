package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.internal.column.Compiler;
import io.skyline.internal.column.ValueReader;
import io.skyline.internal.expression.Node;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.typed.MissingMarkers;
import io.skyline.io.internal.value.LiteralParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * {@link Expressions} compiled for some columns, each when it is first needed. Methods throw a
 * {@code SkylineException} if the types or the values do not fit. Not thread-safe.
 */
final class Derived implements Compiler.Inputs {
  private final Expressions expressions;
  private final IntFunction<? extends Column> columns;
  private final IntFunction<LiteralParser> literals;
  private final Compiler compiler = new Compiler(this);
  private final @Nullable Column[] lets;

  /** Takes the column of each slot, and its parser of values. */
  Derived(
      Expressions expressions,
      IntFunction<? extends Column> columns,
      IntFunction<LiteralParser> literals) {
    this.expressions = expressions;
    this.columns = columns;
    this.literals = literals;
    lets = new Column[expressions.lets.size()];
  }

  /** Reads the slots of some expressions, in whose types the cells at some places have no say. */
  static Derived load(
      TableReader reader,
      Expressions expressions,
      List<Integer> slots,
      @Nullable LongPredicate isExcused) {
    List<ColumnRequest> requests = slots.stream().map(expressions.slots::at).toList();
    Table loaded = reader.load(requests, isExcused);
    List<Column> masked = MissingMarkers.mask(loaded, requests).columns();
    return new Derived(
        expressions,
        slot -> masked.get(slots.indexOf(slot)),
        slot -> reader.literalsOf(loaded.columns().get(slots.indexOf(slot))));
  }

  /** Returns the computed columns, and then the conditions. */
  List<Column> all() {
    List<Column> all = new ArrayList<>();
    for (int index = 0; index < lets.length; index++) {
      all.add(let(index));
    }
    for (int index = 0; index < expressions.conditions.size(); index++) {
      all.add(condition(index));
    }
    return all;
  }

  Column let(int index) {
    Column column = lets[index];
    if (column == null) {
      column = compiler.column(expressions.letNames.get(index), expressions.lets.get(index));
      lets[index] = column;
    }
    return column;
  }

  Column condition(int index) {
    return compiler.condition(
        expressions.conditionNames.get(index), expressions.conditions.get(index));
  }

  /** Returns what the values and the units in all the expressions were read as. */
  List<Object> readings() {
    all();
    return compiler.readings();
  }

  @Override
  public Column column(Node reference) {
    return expressions.isStored(reference)
        ? columns.apply(expressions.slotOf(reference))
        : let(expressions.letOf(reference));
  }

  @Override
  public ValueReader readerOf(Node reference) {
    return literals.apply(expressions.slotOf(reference));
  }

  @Override
  public ValueReader readerOf(ColumnType type) {
    return LiteralParser.ofTyped("", type, false, expressions.context);
  }
}
