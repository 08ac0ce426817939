package io.skyline.io.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.source.SourceContext;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Copies one sheet of a workbook without what the library fails on: the namespaces of Strict Open
 * XML, dates stored as ISO 8601, empty attributes and phonetic guides. Formulas become plain ones,
 * since it takes quadratic time over array formulas, and fails on a name such as DATA2024 in a
 * shared one.
 */
final class PlainCopy implements XmlPart.Visitor {
  private static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final Writer out;
  private boolean isInGuide;

  private PlainCopy(Writer out) {
    this.out = out;
  }

  static Path write(ZipArchive zip, Parts parts, String sheet, SourceContext context) {
    return context.writeTempFile(file -> write(zip, parts, sheet, context, file));
  }

  private static void write(
      ZipArchive zip, Parts parts, String sheet, SourceContext context, OutputStream file)
      throws IOException {
    try (ZipOutputStream copy = new ZipOutputStream(new BufferedOutputStream(file))) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (String name : parts.shared) {
        copy.putNextEntry(new ZipEntry(name));
        try (InputStream content = zip.stream(Objects.requireNonNull(zip.find(name)))) {
          content.transferTo(copy);
        }
      }
      Writer xml = new BufferedWriter(new OutputStreamWriter(copy, UTF_8));
      for (String name : List.of(parts.book, sheet)) {
        copy.putNextEntry(new ZipEntry(name));
        XmlPart.read(zip, name, context, new PlainCopy(xml));
        xml.flush();
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void start(String element, XmlPart part) {
    isInGuide |= element.equals("rPh");
    String attributes =
        switch (element) {
          case "sheet" -> " xmlns:r='" + RELATIONSHIPS + "'" + copy("id", "r:id", part);
          case "row" -> copy("r", "r", part) + copy("hidden", "hidden", part);
          case "c" ->
              copy("r", "r", part)
                  + copy("s", "s", part)
                  + ("d".equals(part.attribute("t")) ? " t='str'" : copy("t", "t", part));
          default -> "";
        };
    add("<" + element + attributes + ">");
    // A cell that shared a formula has no text for it, and would no longer count as a formula.
    add(element.equals("f") ? "=" : "");
  }

  @Override
  public void text(String text) {
    add(escape(text));
  }

  @Override
  public void end(String element) {
    add("</" + element + ">");
    isInGuide &= !element.equals("rPh");
  }

  private void add(String xml) {
    try {
      out.write(isInGuide ? "" : xml);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static String copy(String attribute, String newName, XmlPart part) {
    String value = part.attribute(attribute);
    return value == null || value.isEmpty() ? "" : " " + newName + "='" + escape(value) + "'";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&apos;")
        .replace("\r", "&#13;");
  }
}
