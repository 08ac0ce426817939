package io.skyline.io.internal.files;

import io.skyline.RowSet;
import io.skyline.io.ColumnRequest;
import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.RowReader;
import io.skyline.io.internal.delimited.SetNumbers;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Places;
import io.skyline.io.internal.value.Spellings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Many files as one source. Their rows run on, and one set of rules reads the values of all. */
public final class FileSet implements TableSource, Places {
  private final List<Part> parts;
  private final List<Part> opened = new ArrayList<>();
  private final Columns columns;
  private final SourceContext context;

  private FileSet(List<Part> parts, SourceContext context) {
    this.parts = parts;
    this.context = context;
    for (Part part : parts) {
      if (part.source != null) {
        opened.add(part);
      }
    }
    for (Part part : opened) {
      compareWithFirst(part);
    }
    if (context.options().addsSets()) {
      SetNumbers.runThrough(sources());
    }
    columns = new Columns(parts, context.options().addsSource(), context);
  }

  public static TableSource open(Listing listing, SourceContext context) {
    return new FileSet(Parts.open(listing, context), context);
  }

  /** Returns the sources of the files that may have rows. */
  public List<TableSource> sources() {
    return opened.stream().map(Part::opened).toList();
  }

  @Override
  public InputFormat format() {
    for (Part part : opened) {
      if (part.opened().format() != first().format()) {
        return InputFormat.MIXED;
      }
    }
    return first().format();
  }

  @Override
  public List<String> columnNames() {
    return Collections.unmodifiableList(columns.names);
  }

  @Override
  public List<String> fieldNames() {
    return columns.fieldNames;
  }

  /** Returns how many of the columns come from the files, and not from their paths. */
  public int storedColumnCount() {
    return columns.stored;
  }

  @Override
  public boolean hasHeader() {
    return first().hasHeader();
  }

  @Override
  public List<String> textsOfPaths(int position) {
    List<String> texts = new ArrayList<>();
    for (Part part : parts) {
      String text =
          position < columns.names.size() && columns.isPartitionKey(position)
              ? columns.constant(part, position)
              : null;
      if (text != null) {
        texts.add(Spellings.clean(text));
      }
    }
    return texts;
  }

  @Override
  public @Nullable Dialect dialect() {
    return format() == InputFormat.DELIMITED ? first().dialect() : null;
  }

  /** Those of the first text that has rows, if there is one. */
  @Override
  public Conventions conventions() {
    for (Part part : opened) {
      if (part.opened().rowCount() == UNKNOWN && part.opened().canBeModel()) {
        return part.opened().conventions();
      }
    }
    return first().conventions();
  }

  @Override
  public Places places() {
    return this;
  }

  @Override
  public Slices<Batch> slices(Reading reading) {
    for (ColumnRequest request : reading.requests()) {
      columns.noticeLackOfField(opened, request.position());
    }
    BitSet failing = new BitSet();
    for (Reading.ColumnFilter test : reading.filters()) {
      if (columns.isPartitionKey(test.column().position())) {
        BitSet failingThis =
            PartitionFilter.failing(
                parts, test.filter(), test.column().use(), conventions(), context);
        if (failingThis != null) {
          failing.or(failingThis);
        }
      }
    }
    return new PartSlices(parts, columns, reading, failing);
  }

  @Override
  public RowReader rows(RowLocator locator, @Nullable RowSet likely) {
    return new PartRows(parts, opened.get(0), columns, format(), locator, likely);
  }

  @Override
  public long placeOf(RowLocator.Location location) {
    long own = Part.ownPlace(location.place());
    return location.place()
        - own
        + partOf(location.place())
            .opened()
            .placeOf(new RowLocator.Location(own, location.rowsAfter()));
  }

  @Override
  public void review() {
    for (Part part : opened) {
      part.opened().review();
    }
  }

  @Override
  public SourceContext contextOf(long place) {
    return partOf(place).context;
  }

  @Override
  public OptionalLong lineOf(long place) {
    return partOf(place).opened().places().lineOf(Part.ownPlace(place));
  }

  @Override
  public String describe(long place) {
    return Part.ownPlace(place) == Part.PATH
        ? "its path"
        : partOf(place).opened().places().describe(Part.ownPlace(place));
  }

  @Override
  public void requireSound(long place) {
    if (Part.ownPlace(place) != Part.PATH) {
      partOf(place).opened().places().requireSound(Part.ownPlace(place));
    }
  }

  private Part partOf(long place) {
    return parts.get(Part.indexIn(place));
  }

  private TableSource first() {
    return opened.get(0).opened();
  }

  private void compareWithFirst(Part part) {
    String firstName = opened.get(0).context.name();
    if (part.opened().hasHeader() != hasHeader()) {
      throw part.context.error(
          "it seems to have %s header, unlike %s, so their columns cannot be matched. If they are alike, give --header or --no-header."
              .formatted(hasHeader() ? "no" : "a", firstName));
    }
    Dialect own = part.opened().dialect();
    Dialect usual = first().dialect();
    if (own != null
        && usual != null
        && own.delimiter() != usual.delimiter()
        && part.opened().columnNames().size() > 1) {
      part.context.notice(
          "the delimiter is not that of "
              + firstName
              + ". A column's numbers and dates are read in the same way in all files.");
    }
  }
}
