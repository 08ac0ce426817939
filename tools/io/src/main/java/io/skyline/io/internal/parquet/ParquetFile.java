package io.skyline.io.internal.parquet;

import io.skyline.Column;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.parquet.file.Footer;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.parquet.page.ChunkReader;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.parquet.value.Extremes;
import io.skyline.io.internal.parquet.value.LeafColumn;
import io.skyline.io.internal.parquet.value.NestedText;
import io.skyline.io.internal.parquet.value.TypedLeaf;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.typed.ComputedTexts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open file, which turns its problems into errors that name it. Thread-safe.
 *
 * @param readable what a request's position stands for: the columns, then the fields of structs
 */
record ParquetFile(Footer footer, List<ParquetField> readable, SourceContext context) {
  static ParquetFile open(InputBytes bytes, SourceContext context) {
    Footer footer;
    try {
      footer = new Footer(bytes);
    } catch (ParquetProblem problem) {
      throw context.error("this Parquet file " + problem.getMessage());
    }
    // Some old writers left the total at 0.
    if (footer.statedRowCount() != footer.rowCount() && footer.statedRowCount() != 0) {
      context.notice(
          "its footer counts "
              + footer.statedRowCount()
              + " rows, but its row groups have "
              + footer.rowCount()
              + ". Those were read.");
    }
    List<ParquetField> readable = new ArrayList<>(footer.columns());
    readable.addAll(StructFields.of(footer.columns()));
    return new ParquetFile(footer, readable, context);
  }

  /** Decodes a leaf in the row groups from one up to another. The caller closes the values. */
  LeafValues read(ParquetField leaf, int fromGroup, int toGroup) {
    TypedLeaf.check(leaf);
    LeafValues values = new LeafValues(leaf, context.options().allocator());
    try {
      for (int group = fromGroup; group < toGroup; group++) {
        ChunkReader.readAll(footer, group, values, context);
      }
      return values;
    } catch (RuntimeException e) {
      values.close();
      throw e;
    }
  }

  /** Decodes only the likely rows of a leaf in one row group. The caller closes the values. */
  LeafValues read(ParquetField leaf, int group, LikelyRows rows) {
    TypedLeaf.check(leaf);
    LeafValues values = new LeafValues(leaf, context.options().allocator());
    try (ChunkReader chunk = new ChunkReader(footer, group, values, context)) {
      rows.read(group, chunk);
      return values;
    } catch (RuntimeException e) {
      values.close();
      throw e;
    }
  }

  /** Returns a field's column for a request, from some or all values of each of its leaves. */
  Column column(
      ParquetField field, ColumnRequest.Use use, List<LeafValues> leaves, Extremes extremes) {
    String name = field.label();
    if (!field.isNested()) {
      return new LeafColumn(name, leaves.get(0), extremes, context).as(use);
    }
    List<TypedLeaf> typed = leaves.stream().map(TypedLeaf::new).toList();
    return ComputedTexts.column(name, row -> within(field, () -> NestedText.of(field, typed, row)));
  }

  /** Throws if a field cannot serve a request, before any of it is decoded. */
  void check(ParquetField field, ColumnRequest.Use use) {
    if (field.isNested() && use == ColumnRequest.Use.VALUES) {
      throw ParquetProblem.unsupported("is nested: " + remedyFor(field));
    }
    field.leaves().forEach(TypedLeaf::check);
  }

  private String remedyFor(ParquetField nested) {
    int end = nested.firstLeaf() + nested.leaves().size();
    for (ParquetField field : readable) {
      if (!field.isNested() && field.firstLeaf() >= nested.firstLeaf() && field.firstLeaf() < end) {
        return "it is a struct. Name one of its fields, such as "
            + TerminalText.quote(field.label())
            + ".";
      }
    }
    return "it holds lists, maps or variants. Export the value to compare as a column of its own.";
  }

  /** Runs a step that reads a field, and names the field's column if it fails. */
  <T extends @Nullable Object> T within(ParquetField field, Supplier<T> step) {
    try {
      return step.get();
    } catch (ParquetProblem problem) {
      String column = TerminalText.quote(field.path().get(0));
      throw context.error("column " + column + " " + problem.getMessage());
    }
  }
}
