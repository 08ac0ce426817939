package io.skyline.io.internal.files;

import io.skyline.RowSet;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.json.JsonMembers;
import io.skyline.io.internal.table.JsonRows;
import io.skyline.io.internal.table.RowLocator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads whole rows from whichever file has them, and keeps only a few files open. */
public final class PartRows implements RowReader, JsonRows {
  private static final int MOST_OPEN = 4;

  private final List<Part> parts;
  private final Part first;
  private final Columns columns;
  private final InputFormat format;
  private final RowLocator locator;
  private final @Nullable RowSet likely;
  private final Map<Part, RowReader> open = new LinkedHashMap<>(2 * MOST_OPEN, 1, true);

  PartRows(
      List<Part> parts,
      Part first,
      Columns columns,
      InputFormat format,
      RowLocator locator,
      @Nullable RowSet likely) {
    this.parts = parts;
    this.first = first;
    this.columns = columns;
    this.format = format;
    this.locator = locator;
    this.likely = likely;
  }

  /** Returns the reader of the file that has a row. It takes the table's ids. */
  public RowReader readerOf(long rowId) {
    return readerOf(partOf(rowId));
  }

  @Override
  public List<@Nullable String> cells(long rowId) {
    Part part = partOf(rowId);
    List<@Nullable String> own = readerOf(part).cells(rowId);
    List<@Nullable String> cells = new ArrayList<>();
    for (int position = 0; position < part.positions.length; position++) {
      cells.add(
          part.positions[position] < 0
              ? columns.constant(part, position)
              : own.get(part.positions[position]));
    }
    return cells;
  }

  @Override
  public List<String> json(long rowId) {
    Part part = partOf(rowId);
    if (!(readerOf(part) instanceof JsonRows typed)) {
      return List.of();
    }
    List<String> own = typed.json(rowId);
    List<String> values = new ArrayList<>();
    for (int position = 0; position < columns.stored; position++) {
      values.add(
          part.positions[position] < 0
              ? constantAsJson(part, position)
              : own.get(part.positions[position]));
    }
    return values;
  }

  @Override
  public byte @Nullable [] source(long rowId) {
    Part part = partOf(rowId);
    if (format == InputFormat.JSON_LINES || format == InputFormat.JSON) {
      return withConstants(Objects.requireNonNull(readerOf(part).source(rowId)), part);
    }
    return hasLinesOfTable(part) ? readerOf(part).source(rowId) : null;
  }

  @Override
  public byte @Nullable [] headerSource() {
    return hasLinesOfTable(first) ? readerOf(first).headerSource() : null;
  }

  private boolean hasLinesOfTable(Part part) {
    return format == InputFormat.DELIMITED
        && columns.areThoseOf(part)
        && delimiterOf(part) == delimiterOf(first);
  }

  private static char delimiterOf(Part part) {
    return Objects.requireNonNull(part.opened().dialect()).delimiter();
  }

  private byte[] withConstants(byte[] object, Part part) {
    byte[] longer = object;
    for (int position = 0; position < part.positions.length; position++) {
      if (part.positions[position] < 0 && columns.comesFromPath(part, position)) {
        longer =
            JsonMembers.append(longer, columns.names.get(position), constantAsJson(part, position));
      }
    }
    return longer;
  }

  private String constantAsJson(Part part, int position) {
    String constant = columns.constant(part, position);
    if (constant == null) {
      return "null";
    }
    return columns.hasOnlyNumbers(position) ? constant : JsonMembers.quote(constant);
  }

  private Part partOf(long rowId) {
    return parts.get(Part.indexIn(locator.locate(rowId).place()));
  }

  private RowReader readerOf(Part part) {
    RowReader reader = open.get(part);
    if (reader == null) {
      if (open.size() == MOST_OPEN) {
        letGo(open.keySet().iterator().next());
      }
      reader = part.opened().rows(new InOwnFile(locator), likely);
      open.put(part, reader);
    }
    return reader;
  }

  private void letGo(Part part) {
    if (open.remove(part) instanceof AutoCloseable decoded) {
      part.context.release(decoded);
    }
    part.context.suspend();
  }

  private record InOwnFile(RowLocator table) implements RowLocator {
    @Override
    public long rowCount() {
      return table.rowCount();
    }

    @Override
    public Location locate(long rowId) {
      Location location = table.locate(rowId);
      return new Location(Part.ownPlace(location.place()), location.rowsAfter());
    }
  }
}
