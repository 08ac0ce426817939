package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.Spellings;
import java.util.BitSet;

/** Counts the texts that cells refer to by number. The library keeps all of them on the heap. */
final class SharedStrings implements XmlPart.Visitor {
  private static final int HEAP_SHARE = 4;

  /** A string, its array and its place in a list. */
  private static final int BYTES_A_TEXT = 48;

  private final SourceContext context;
  private final long mostBytes = Runtime.getRuntime().maxMemory() / HEAP_SHARE;
  private final BitSet filled = new BitSet();
  private int count;
  private long bytes;

  SharedStrings(SourceContext context) {
    this.context = context;
  }

  int count() {
    return count;
  }

  boolean isBlank(int index) {
    return !filled.get(index);
  }

  @Override
  public void start(String element, XmlPart part) {
    if (element.equals("si")) {
      // Blank texts are no items, so that millions of them are refused as any other void is.
      if (count > 0 && !isBlank(count - 1)) {
        part.startItem();
      }
      count++;
      spend(BYTES_A_TEXT);
    }
  }

  @Override
  public void text(String text) {
    if (count > 0 && !Spellings.strip(text).isEmpty()) {
      filled.set(count - 1);
    }
    spend((long) text.length() * Character.BYTES);
  }

  private void spend(long more) {
    bytes += more;
    if (bytes > mostBytes) {
      throw Workbook.pastLimit(
          (mostBytes >> 20) + " MiB of texts, which is a quarter of the Java heap", context);
    }
  }
}
