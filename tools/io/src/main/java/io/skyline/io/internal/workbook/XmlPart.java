package io.skyline.io.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.skyline.SkylineException;
import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, read to its end within the limits. Entities are never expanded. */
final class XmlPart {
  private static final int MOST_DEPTH = 100;
  private static final XMLInputFactory FACTORY = newFactory();

  /** Hears of the elements of a part, by their names without a prefix. */
  interface Visitor {
    void start(String element, XmlPart part);

    default void end(String element) {}

    default void text(String text) {}
  }

  private final SourceContext context;
  private final XMLStreamReader reader;
  private long bytesSinceItem;

  private XmlPart(InputStream content, SourceContext context) throws XMLStreamException {
    this.context = context;
    reader = FACTORY.createXMLStreamReader(new Counted(content));
  }

  /** Reads a part. Any failure but an error of ours, or one of output, is reported as damage. */
  static void read(ZipArchive zip, String name, SourceContext context, Visitor visitor) {
    ZipArchive.Entry entry = zip.find(name);
    if (entry == null) {
      throw context.damaged(Workbook.KIND);
    }
    try (InputStream content = zip.stream(entry)) {
      new XmlPart(content, context).visit(visitor);
    } catch (SkylineException | UncheckedIOException ours) {
      throw ours;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw context.damaged(Workbook.KIND);
    }
  }

  /** Says that a row, a text or another item starts. The limit on size is for each of these. */
  void startItem() {
    bytesSinceItem = 0;
  }

  /** Returns an attribute of the element that has just started, or null. Prefixes do not count. */
  @Nullable String attribute(String name) {
    for (int index = 0; index < reader.getAttributeCount(); index++) {
      if (reader.getAttributeLocalName(index).equals(name)) {
        return reader.getAttributeValue(index);
      }
    }
    return null;
  }

  String required(String name) {
    String value = attribute(name);
    require(value != null);
    return String.valueOf(value);
  }

  /** Throws that the workbook is damaged, unless something holds. */
  void require(boolean holds) {
    if (!holds) {
      throw context.damaged(Workbook.KIND);
    }
  }

  private void visit(Visitor visitor) throws XMLStreamException {
    int depth = 0;
    while (reader.hasNext()) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          require(++depth <= MOST_DEPTH);
          visitor.start(reader.getLocalName(), this);
        }
        case XMLStreamConstants.END_ELEMENT -> {
          depth--;
          visitor.end(reader.getLocalName());
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            visitor.text(reader.getText());
        case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
            throw context.error(
                "its XML has a document type or entities, which no workbook needs. If you trust it,"
                    + " save it again from a spreadsheet program.");
        default -> {}
      }
    }
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  /** Counts below the parser, which would hold an endless attribute or comment whole. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream content) {
      super(content);
    }

    @Override
    public int read(byte[] target, int at, int wanted) throws IOException {
      int count = in.read(target, at, wanted);
      bytesSinceItem += count;
      if (bytesSinceItem > Limits.BLANK_BYTES) {
        throw Workbook.pastLimit(
            (Limits.BLANK_BYTES >> 20) + " MiB of XML for one row, text or setting", context);
      }
      return count;
    }
  }
}
