package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/** Makes the decoder of a page's values. Byte strings go to the leaf as they are decoded. */
final class Decoders {
  private static final int INT96_BYTES = 12;

  private final LeafValues leaf;
  private final Type type;

  /** The bytes of each value, or 0 for booleans and strings of any length. */
  private final int width;

  private long[] dictionary = new long[0];

  Decoders(LeafValues leaf) {
    SchemaElement element = leaf.field().element();
    this.leaf = leaf;
    type = element.getType();
    width =
        switch (type) {
          case BOOLEAN, BYTE_ARRAY -> 0;
          case INT32, FLOAT -> Integer.BYTES;
          case INT64, DOUBLE -> Long.BYTES;
          case INT96 -> INT96_BYTES;
          case FIXED_LEN_BYTE_ARRAY -> element.getType_length();
        };
    require(width > 0 || type != Type.FIXED_LEN_BYTE_ARRAY, "its values have no length");
  }

  void readDictionary(ByteBuffer page, int size) {
    int leastBytes = type == Type.BYTE_ARRAY ? Integer.BYTES : width;
    long most = type == Type.BOOLEAN ? 2 : page.remaining() / leastBytes;
    require(size >= 0 && size <= most, "its dictionary has an impossible size");
    dictionary = PageMemory.allocate((long) size * Long.BYTES, () -> new long[size]);
    plain(page).read(dictionary, size);
  }

  Decoder of(Encoding encoding, ByteBuffer data) {
    return switch (encoding) {
      case PLAIN -> plain(data);
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> lookedUp(new RunDecoder(data, data.get()));
      case RLE -> {
        requireFit(type == Type.BOOLEAN);
        yield new RunDecoder(PageBytes.take(data, data.getInt()), 1);
      }
      case DELTA_BINARY_PACKED -> {
        requireFit(type == Type.INT32 || type == Type.INT64);
        yield new DeltaDecoder(data, type == Type.INT32);
      }
      case DELTA_LENGTH_BYTE_ARRAY -> {
        requireFit(type == Type.BYTE_ARRAY);
        DeltaDecoder lengths = DeltaDecoder.take(data);
        yield each(() -> store(data, lengths.next()));
      }
      case DELTA_BYTE_ARRAY -> sharedPrefixes(data);
      case BYTE_STREAM_SPLIT -> plain(interleaved(data));
      default -> throw unsupported(encoding);
    };
  }

  static ParquetProblem unsupported(Encoding encoding) {
    return ParquetProblem.unsupported(
        "has the encoding " + encoding + ". Export it again with default settings.");
  }

  private Decoder plain(ByteBuffer data) {
    return switch (type) {
      case BOOLEAN -> {
        long[] next = {0};
        yield each(() -> PageBytes.unpack(data, next[0]++, 1));
      }
      case INT32, FLOAT ->
          (target, count) -> {
            for (int i = 0; i < count; i++) {
              target[i] = data.getInt();
            }
          };
      case INT64, DOUBLE ->
          (target, count) ->
              PageBytes.take(data, (long) count * Long.BYTES).asLongBuffer().get(target, 0, count);
      case BYTE_ARRAY -> each(() -> store(data, data.getInt()));
      case INT96, FIXED_LEN_BYTE_ARRAY -> each(() -> store(data, width));
    };
  }

  private Decoder lookedUp(Decoder codes) {
    return (target, count) -> {
      codes.read(target, count);
      for (int i = 0; i < count; i++) {
        require(target[i] < dictionary.length, "a value is not in its dictionary");
        target[i] = dictionary[(int) target[i]];
      }
    };
  }

  private Decoder sharedPrefixes(ByteBuffer data) {
    requireFit(type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY);
    DeltaDecoder prefixes = DeltaDecoder.take(data);
    DeltaDecoder suffixes = DeltaDecoder.take(data);
    byte[][] previous = {new byte[0]};
    return each(
        () -> {
          int prefix = (int) prefixes.next();
          ByteBuffer suffix = PageBytes.take(data, suffixes.next());
          require(prefix >= 0 && prefix <= previous[0].length, "a text has an impossible prefix");
          byte[] value = Arrays.copyOf(previous[0], prefix + suffix.remaining());
          suffix.get(value, prefix, suffix.remaining());
          require(width == 0 || value.length == width, "a value has the wrong length");
          previous[0] = value;
          return leaf.store(value, 0, value.length);
        });
  }

  /** Undoes the split of values into a stream of first bytes, one of second bytes and so on. */
  private ByteBuffer interleaved(ByteBuffer data) {
    requireFit(width > 0 && data.remaining() % width == 0);
    byte[] plain = PageMemory.bytes(data.remaining());
    for (int stream = 0; stream < Math.min(width, plain.length); stream++) {
      for (int at = stream; at < plain.length; at += width) {
        plain[at] = data.get();
      }
    }
    return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
  }

  private long store(ByteBuffer data, long length) {
    ByteBuffer value = PageBytes.take(data, length);
    return leaf.store(value.array(), value.arrayOffset(), value.remaining());
  }

  private static Decoder each(LongSupplier next) {
    return (target, count) -> {
      for (int i = 0; i < count; i++) {
        target[i] = next.getAsLong();
      }
    };
  }

  private static void requireFit(boolean fits) {
    require(fits, "the encoding of a page does not fit its type");
  }
}
