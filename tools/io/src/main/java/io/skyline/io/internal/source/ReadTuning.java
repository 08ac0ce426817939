package io.skyline.io.internal.source;

/**
 * The thresholds of reading. None of them changes a result, so a test shrinks them until a small
 * input reaches every path. The readers only read them.
 */
public final class ReadTuning {
  /** A slice of text and its cells fit a core's second-level cache. */
  public int sliceBytes = 256 << 10;

  /** The rows of a typed format that are decoded, and then sifted, while they are in cache. */
  public int stepRows = 4096;

  /** The rows of a mapped file that one thread takes at a time. */
  public int sliceRows = 1 << 16;

  /** A batch is handed on at this many cells. Short rows of a wide table would make too many. */
  public int batchCells = 1 << 18;

  /** A typed file with fewer rows is loaded, which takes little memory and no set-up. */
  public int fewestScannedRows = 1 << 16;

  /** Pruners are first learnt after this many rows. A shorter input cannot repay them. */
  public int firstLessonRows = 1 << 14;

  /** They are learnt again whenever the rows read have grown by this factor. */
  public int lessonGrowth = 6;

  /** From this many kept rows on, the engine searches them to make room. */
  public int fewestReducedRows = 1 << 18;

  /** Parquet's row groups are fetched ahead until they hold this many of the wanted rows. */
  public int fetchRows = 1 << 14;

  /** A Parquet file of this many rows repays loading a native decompressor. */
  public int fewestNativeRows = 1 << 16;

  /** What a stream has beyond this goes to a temporary file. */
  public int mostSpoolHeapBytes = 4 << 20;
}
