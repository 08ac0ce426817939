package io.skyline.io.internal.parquet.write;

import io.skyline.io.internal.parquet.file.ParquetField;
import org.apache.parquet.format.Type;

/** Collects the slots of a data page: run-length levels, then plain values. */
final class Page {
  private static final int FULL_BYTES = 1 << 20;

  private final ParquetField leaf;
  private final Type type;
  private final Runs repetitions = new Runs();
  private final Runs definitions = new Runs();
  private final ByteSink values = new ByteSink();
  private int slots;
  private int booleans;

  Page(ParquetField leaf) {
    this.leaf = leaf;
    type = leaf.element().getType();
  }

  /** Adds a slot. Its value follows if it is fully defined. */
  void addSlot(int repetition, int definition) {
    repetitions.add(repetition);
    definitions.add(definition);
    slots++;
  }

  void addCell(long cell) {
    if (type != Type.BOOLEAN) {
      values.addNumber(cell, type == Type.INT32 || type == Type.FLOAT ? Integer.BYTES : Long.BYTES);
      return;
    }
    int bit = booleans++ % Byte.SIZE;
    if (bit == 0) {
      values.addNumber(0, 1);
    }
    if (cell != 0) {
      values.setBit(bit);
    }
  }

  void addBytes(byte[] bytes) {
    if (type == Type.BYTE_ARRAY) {
      values.addNumber(bytes.length, Integer.BYTES);
    }
    values.writeBytes(bytes);
  }

  int slots() {
    return slots;
  }

  boolean isFull() {
    return values.length() >= FULL_BYTES || slots >= FULL_BYTES;
  }

  /** Returns the page's bytes. Nothing may be added afterwards. */
  byte[] finish() {
    ByteSink page = new ByteSink();
    if (leaf.repetition() > 0) {
      repetitions.finishInto(page);
    }
    if (leaf.definition() > 0) {
      definitions.finishInto(page);
    }
    page.add(values);
    return page.toByteArray();
  }

  /** Levels in the {@code RLE} encoding. The limit on nesting makes each fit one byte. */
  private static final class Runs {
    private final ByteSink encoded = new ByteSink();
    private int level;
    private long length;

    void add(int next) {
      if (next != level) {
        endRun();
        level = next;
      }
      length++;
    }

    void finishInto(ByteSink page) {
      endRun();
      page.addNumber(encoded.length(), Integer.BYTES);
      page.add(encoded);
    }

    private void endRun() {
      if (length > 0) {
        encoded.addVarint(length << 1);
        encoded.addNumber(level, 1);
        length = 0;
      }
    }
  }
}
