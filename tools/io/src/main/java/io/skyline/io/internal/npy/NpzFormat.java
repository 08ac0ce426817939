package io.skyline.io.internal.npy;

import io.skyline.io.internal.archive.Sheets;
import io.skyline.io.internal.archive.ZipArchive;
import io.skyline.io.internal.source.InputBytes;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Format;
import io.skyline.io.internal.table.TableSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** NumPy's {@code .npz}: a zip of {@code .npy} arrays, of which one is read. */
public final class NpzFormat implements Format<ZipArchive> {
  private static final String SUFFIX = ".npy";

  @Override
  public boolean recognises(ZipArchive zip, SourceContext context) {
    List<ZipArchive.Entry> files = zip.visibleFiles();
    return !files.isEmpty() && files.stream().allMatch(file -> file.name().endsWith(SUFFIX));
  }

  @Override
  public TableSource open(ZipArchive zip, SourceContext context) throws IOException {
    List<ZipArchive.Entry> files = zip.visibleFiles();
    List<String> names = new ArrayList<>();
    for (ZipArchive.Entry file : files) {
      names.add(file.name().substring(0, file.name().length() - SUFFIX.length()));
    }
    int chosen = new Sheets("array", names, new BitSet()).choose(context);
    InputBytes array = zip.content(files.get(chosen));
    NpyFormat format = new NpyFormat();
    if (!format.recognises(array, context)) {
      throw context.damaged(".npz");
    }
    TableSource source = format.open(array, context);
    // The source maps a copy of its own.
    array.release();
    return source;
  }
}
