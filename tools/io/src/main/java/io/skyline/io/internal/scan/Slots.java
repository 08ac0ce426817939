package io.skyline.io.internal.scan;

import io.skyline.io.ColumnRequest;
import io.skyline.io.ColumnRequest.Use;
import io.skyline.io.internal.value.LiteralParser;
import java.util.ArrayList;
import java.util.List;

/** The columns to read, each at its slot in the table. */
final class Slots {
  private final List<ColumnRequest> requests = new ArrayList<>();

  List<ColumnRequest> requests() {
    return List.copyOf(requests);
  }

  ColumnRequest at(int slot) {
    return requests.get(slot);
  }

  int count() {
    return requests.size();
  }

  /**
   * Returns the slot of a column read this way, and requests it if it is new. A column is read
   * twice only if it must be, as for {@code --order stars=5,4,3 --where stars>3}.
   */
  int of(ColumnRequest wanted) {
    for (int slot = 0; slot < requests.size(); slot++) {
      ColumnRequest request = requests.get(slot);
      boolean serves =
          request.use() == wanted.use()
              || (wanted.use() == Use.INFERRED
                  && !(request.use() == Use.VALUES && namesWord(wanted)));
      if (serves && request.position() == wanted.position()) {
        return slot;
      }
    }
    return add(wanted);
  }

  /**
   * Shares a slot only where that changes no cell. Under {@code or} it matters whether {@code NA}
   * is missing, and in arithmetic that the column cannot turn out to be text.
   */
  int exactly(ColumnRequest wanted) {
    for (int slot = 0; slot < requests.size(); slot++) {
      ColumnRequest request = requests.get(slot);
      boolean serves =
          (request.use() == wanted.use() && request.named().equals(wanted.named()))
              || (request.use() == Use.VALUES
                  && request.named().isEmpty()
                  && wanted.use() != Use.TEXT
                  && !namesWord(wanted));
      if (serves && request.position() == wanted.position()) {
        return slot;
      }
    }
    return add(wanted);
  }

  private int add(ColumnRequest request) {
    requests.add(request);
    return requests.size() - 1;
  }

  /** As in {@code --min took --where took!=timeout}, where only the texts can show the word. */
  private static boolean namesWord(ColumnRequest request) {
    return !request.named().isEmpty() && LiteralParser.isWord(request.named().get(0));
  }
}
