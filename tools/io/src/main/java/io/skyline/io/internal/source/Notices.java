package io.skyline.io.internal.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** What the user should know. The same words about many files make one line. Thread-safe. */
final class Notices {
  private final Map<String, TreeSet<String>> filesByText = new LinkedHashMap<>();

  synchronized void add(String file, String text) {
    TreeSet<String> files = filesByText.get(text);
    if (files == null) {
      files = new TreeSet<>();
      filesByText.put(text, files);
    }
    files.add(file);
  }

  synchronized void keepFirst(int count) {
    filesByText.keySet().retainAll(List.copyOf(filesByText.keySet()).subList(0, count));
  }

  synchronized List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, TreeSet<String>> notice : filesByText.entrySet()) {
      TreeSet<String> files = notice.getValue();
      String others =
          files.size() == 1
              ? ""
              : files.size() == 2
                  ? " and " + files.last()
                  : " and " + (files.size() - 1) + " other files";
      lines.add(files.first() + others + ": " + notice.getKey());
    }
    return List.copyOf(lines);
  }
}
