package io.skyline.io.internal.document;

import io.skyline.io.InputException;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.Places;
import java.io.IOException;
import java.util.OptionalLong;

/** Says where the document has a row, by walking to it. A place is the row's number, from 0. */
final class Origins implements Places {
  /** Starts a walk over the rows. */
  interface Walks {
    Rows start() throws IOException;
  }

  private final Text document;
  private final Walks walks;
  private final SourceContext context;

  Origins(Text document, Walks walks, SourceContext context) {
    this.document = document;
    this.walks = walks;
    this.context = context;
  }

  @Override
  public SourceContext contextOf(long row) {
    return context;
  }

  @Override
  public OptionalLong lineOf(long row) {
    long offset = walkTo(row).offset();
    return offset == FirstLine.NOTHING ? OptionalLong.empty() : document.lineOf(offset);
  }

  /** One line may hold all rows, so the row is also named by its key or its index. */
  @Override
  public String describe(long row) {
    Rows rows = walkTo(row);
    long offset = rows.offset();
    return offset == FirstLine.NOTHING
        ? rows.name()
        : document.describe(offset) + ", " + rows.name();
  }

  InputException error(long row, MalformedTextException fault) {
    return new InputException(context.name() + ", " + describe(row) + ": " + fault.getMessage());
  }

  private Rows walkTo(long row) {
    try {
      Rows rows = walks.start();
      for (long passed = 0; rows.next() && passed < row; passed++) {
        rows.skip();
      }
      return rows;
    } catch (MalformedTextException fault) {
      throw document.error(fault);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }
}
