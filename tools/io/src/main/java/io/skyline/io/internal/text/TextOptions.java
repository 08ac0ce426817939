package io.skyline.io.internal.text;

import io.skyline.io.InputException;
import io.skyline.io.InputFormat;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.source.SourceContext;
import java.util.Objects;

/** The options that only one text format has. */
public final class TextOptions {
  private TextOptions() {}

  /** Throws if an option was given that means nothing to the format of the input. */
  public static void refuseUnused(InputFormat format, SourceContext context) {
    ReadOptions options = context.options();
    if (options.jsonPath() != null && format != InputFormat.JSON) {
      throw unused("--json-path", "a single JSON document", context);
    }
    if (format == InputFormat.DELIMITED) {
      return;
    }
    if (options.addsSets()) {
      throw unused("--sets", "delimited text", context);
    }
    if (!Objects.equals(options.quote(), '"')) {
      throw unused("--quote", "delimited text", context);
    }
    if (options.escape() != null) {
      throw unused("--escape", "delimited text", context);
    }
  }

  private static InputException unused(String option, String kind, SourceContext context) {
    return context.error("%s is for %s, which this is not. Drop it.".formatted(option, kind));
  }
}
