package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.parquet.format.DictionaryPageHeader;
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

  private Dictionary dictionary;

  Decoders(LeafValues leaf) {
    SchemaElement element = leaf.field().element();
    this.leaf = leaf;
    dictionary = new Dictionary(leaf, new long[0], 0);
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

  void readDictionary(DictionaryPageHeader header, ByteBuffer page, PageBuffers buffers) {
    Encoding encoding = header.getEncoding();
    if (encoding != Encoding.PLAIN
        && encoding != Encoding.PLAIN_DICTIONARY
        && encoding != Encoding.RLE_DICTIONARY) {
      throw ParquetProblem.unsupportedEncoding(encoding + " in a dictionary");
    }
    int size = header.getNum_values();
    int leastBytes = type == Type.BYTE_ARRAY ? Integer.BYTES : width;
    long most = type == Type.BOOLEAN ? 2 : page.remaining() / leastBytes;
    require(size >= 0 && size <= most, "its dictionary has an impossible size");
    long[] cells = buffers.dictionary(size);
    dictionary = new Dictionary(leaf, cells, size);
    if (holdsStrings()) {
      dictionary.readStrings(page, width);
    } else {
      plain(page).read(cells, size);
    }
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
        yield strings(() -> PageBytes.take(data, lengths.next()));
      }
      case DELTA_BYTE_ARRAY -> sharedPrefixes(data);
      case BYTE_STREAM_SPLIT -> plain(interleaved(data));
      default -> throw ParquetProblem.unsupportedEncoding(encoding.name());
    };
  }

  private boolean holdsStrings() {
    return type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY || type == Type.INT96;
  }

  private Decoder plain(ByteBuffer data) {
    return type == Type.BOOLEAN ? new PlainBits(data) : new Plain(data);
  }

  private static final class PlainBits implements Decoder {
    private final ByteBuffer data;
    private long next;

    PlainBits(ByteBuffer data) {
      this.data = data;
    }

    @Override
    public void read(long[] target, int count) {
      for (int i = 0; i < count; i++) {
        target[i] = PageBytes.unpack(data, next++, 1);
      }
    }

    @Override
    public void skip(long[] scratch, int count) {
      next += count;
    }
  }

  /** The {@code PLAIN} encoding of all but booleans. */
  private final class Plain implements Decoder {
    private final ByteBuffer data;

    Plain(ByteBuffer data) {
      this.data = data;
    }

    @Override
    public void read(long[] target, int count) {
      if (holdsStrings()) {
        for (int i = 0; i < count; i++) {
          target[i] = store(PageBytes.take(data, width == 0 ? data.getInt() : width));
        }
      } else if (width == Long.BYTES) {
        PageBytes.take(data, (long) count * Long.BYTES).asLongBuffer().get(target, 0, count);
      } else {
        for (int i = 0; i < count; i++) {
          target[i] = data.getInt();
        }
      }
    }

    @Override
    public void skip(long[] scratch, int count) {
      PageBytes.skip(data, (long) count * width);
      if (width == 0) {
        PageBytes.skipStrings(data, count);
      }
    }
  }

  private Decoder lookedUp(Decoder codes) {
    return new Decoder() {
      @Override
      public void read(long[] target, int count) {
        codes.read(target, count);
        dictionary.lookUp(target, count);
      }

      @Override
      public void skip(long[] scratch, int count) {
        codes.skip(scratch, count);
      }
    };
  }

  private Decoder sharedPrefixes(ByteBuffer data) {
    requireFit(type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY);
    DeltaDecoder prefixes = DeltaDecoder.take(data);
    DeltaDecoder suffixes = DeltaDecoder.take(data);
    byte[][] previous = {new byte[0]};
    return strings(
        () -> {
          int prefix = (int) prefixes.next();
          ByteBuffer suffix = PageBytes.take(data, suffixes.next());
          require(prefix >= 0 && prefix <= previous[0].length, "a text has an impossible prefix");
          byte[] value = Arrays.copyOf(previous[0], prefix + suffix.remaining());
          suffix.get(value, prefix, suffix.remaining());
          require(width == 0 || value.length == width, "a value has the wrong length");
          previous[0] = value;
          return ByteBuffer.wrap(value);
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

  private long store(ByteBuffer value) {
    return leaf.store(value.array(), value.arrayOffset(), value.remaining());
  }

  private Decoder strings(Supplier<ByteBuffer> next) {
    return new Decoder() {
      @Override
      public void read(long[] target, int count) {
        for (int i = 0; i < count; i++) {
          target[i] = store(next.get());
        }
      }

      @Override
      public void skip(long[] scratch, int count) {
        for (int i = 0; i < count; i++) {
          var unused = next.get();
        }
      }
    };
  }

  private static void requireFit(boolean fits) {
    require(fits, "the encoding of a page does not fit its type");
  }
}
