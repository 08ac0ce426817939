package io.skyline.cli.internal.option;

import io.skyline.InvalidQueryException;
import io.skyline.internal.expression.Content;
import io.skyline.internal.expression.Names;
import io.skyline.internal.expression.Parser;
import io.skyline.io.TableFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of {@code --let}, split into names and expressions. */
final class Lets {
  private final Map<String, String> expressions = new LinkedHashMap<>();

  Lets(List<String> values) {
    for (String value : values) {
      String text = value.strip();
      boolean isQuoted = text.startsWith("\"") && text.indexOf('"', 1) > 0;
      int equals = text.indexOf('=', isQuoted ? text.indexOf('"', 1) : 0);
      String name = text.substring(0, Math.max(0, equals)).strip();
      name = isQuoted && name.endsWith("\"") ? name.substring(1, name.length() - 1).strip() : name;
      // In a>=1 the sign belongs to a comparison, so the name was left out.
      if (name.isEmpty() || (!isQuoted && "<>!".indexOf(text.charAt(equals - 1)) >= 0)) {
        throw new UsageException(
            "--let needs NAME=EXPR, such as 'per_m2=price/area', not '" + value + "'.");
      }
      if (expressions.put(name, text.substring(equals + 1).strip()) != null) {
        throw new UsageException("--let defines '" + name + "' twice. Give each its own name.");
      }
    }
  }

  /** Returns whether the file has all the columns that the expressions name. */
  boolean fit(TableFile file) {
    List<String> columns = new ArrayList<>(file.columnNames());
    columns.addAll(file.fieldNames());
    Names names = new Names.Untyped(columns, file.columnNames().size(), Content.SPELLED);
    try {
      for (Map.Entry<String, String> let : expressions.entrySet()) {
        Parser.expression(let.getValue(), names);
        names.addComputed(let.getKey());
      }
      return true;
    } catch (InvalidQueryException unknown) {
      return false;
    }
  }

  TableFile addTo(TableFile stored) {
    TableFile file = stored;
    for (Map.Entry<String, String> let : expressions.entrySet()) {
      file = file.let(let.getKey(), let.getValue());
    }
    return file;
  }
}
