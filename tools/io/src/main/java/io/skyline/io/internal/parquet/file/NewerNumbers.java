package io.skyline.io.internal.parquet.file;

import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.Encoding;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TField;
import shaded.parquet.org.apache.thrift.protocol.TStruct;
import shaded.parquet.org.apache.thrift.transport.TTransport;

/**
 * Thrift's protocol, watching for encodings and codecs that are newer than the Thrift structures.
 * Those drop a number that they do not know, and then fail just as they do on damage.
 *
 * <p>A field is known by its path: the ids in {@code parquet.thrift} of the fields that lead to it,
 * a byte each. So 0x05_02 is field 2, {@code encoding}, of a page header's field 5.
 */
final class NewerNumbers extends TCompactProtocol {
  private static final long DATA_PAGE_ENCODING = 0x05_02;
  private static final long DEFINITION_ENCODING = 0x05_03;
  private static final long REPETITION_ENCODING = 0x05_04;
  private static final long DICTIONARY_ENCODING = 0x07_02;
  private static final long SECOND_VERSION_ENCODING = 0x08_04;
  private static final long CHUNK_CODEC = 0x04_01_03_04;
  private static final long STATISTICS_ENCODING = 0x04_01_03_0D_02L;

  /** The format has given out about ten numbers of each kind. One far beyond them is damage. */
  private static final int LARGEST_LIKELY = 63;

  private static final int ALP = 10;

  private long path;

  NewerNumbers(TTransport bytes, long limit) {
    super(bytes, limit, limit);
  }

  @Override
  public TStruct readStructBegin() throws TException {
    path <<= Byte.SIZE;
    return super.readStructBegin();
  }

  @Override
  public void readStructEnd() throws TException {
    path >>>= Byte.SIZE;
    super.readStructEnd();
  }

  @Override
  public TField readFieldBegin() throws TException {
    TField field = super.readFieldBegin();
    path = (path & ~0xFFL) | (field.id & 0xFF);
    return field;
  }

  @Override
  public int readI32() throws TException {
    int number = super.readI32();
    if (number < 0 || number > LARGEST_LIKELY) {
      return number;
    }
    if (path == STATISTICS_ENCODING) {
      // Nothing uses these statistics, and the file's other columns may well be readable.
      return Encoding.PLAIN.getValue();
    }
    if (isEncodingOfPage() && Encoding.findByValue(number) == null) {
      throw ParquetProblem.unsupportedEncoding(number == ALP ? "ALP" : "number " + number);
    }
    if (path == CHUNK_CODEC && CompressionCodec.findByValue(number) == null) {
      throw ParquetProblem.unsupportedCodec("codec number " + number);
    }
    return number;
  }

  private boolean isEncodingOfPage() {
    return path == DATA_PAGE_ENCODING
        || path == DEFINITION_ENCODING
        || path == REPETITION_ENCODING
        || path == DICTIONARY_ENCODING
        || path == SECOND_VERSION_ENCODING;
  }
}
