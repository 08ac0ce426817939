package io.skyline.io.internal.document;

import io.skyline.io.internal.document.Candidate.Shape;
import io.skyline.io.internal.json.JsonLinesFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.Text;
import java.io.IOException;

/** Opens the table of a document. */
final class Documents {
  private Documents() {}

  static TableSource open(Text text, SourceContext context) {
    String typed = context.options().jsonPath();
    JsonPath path = typed == null ? null : JsonPath.parse(typed);
    FirstLine line = new FirstLine(text);
    try {
      Survey survey = new Survey(text, line.start, path == null ? null : path.keys());
      CandidateChoice choice = new CandidateChoice(survey, line, context);
      Candidate table = path == null ? choice.find() : choice.at(path);
      return table == null
          ? new JsonLinesFormat().open(text, context)
          : open(text, table, survey.rootCount, context);
    } catch (MalformedTextException fault) {
      throw text.error(fault);
    } catch (IOException e) {
      throw context.unreadable(e);
    }
  }

  private static TableSource open(Text text, Candidate table, long rootCount, SourceContext context)
      throws IOException {
    Outline outline = table.outline();
    ItemNames names =
        switch (table.shape()) {
          case ITEMS -> ItemNames.ofFirstItem(text, outline, context);
          case SPLIT -> ItemNames.ofSplit(text, table);
          default -> ItemNames.NONE;
        };
    Origins.Walks walks =
        () ->
            switch (table.shape()) {
              case ITEMS -> new ItemRows(text, outline.offset, table.path(), names);
              case SPLIT -> new ItemRows(text, table.rows().offset(), table.path(), names);
              case MEMBERS -> new MemberRows(text, outline);
              case COLUMNS -> new ColumnRows(text, outline);
              case OBJECTS -> new ObjectRows(text, outline.offset, rootCount);
            };
    if (!walks.start().next()) {
      context.notice("it has no rows at " + JsonPath.show(table.path()) + ", and so no columns.");
    }
    Origins origins = new Origins(text, walks, context);
    Text lines = text.rewritten(whole -> new LineStream(walks.start(), origins), origins);
    boolean goesByPositions =
        table.shape() == Shape.ITEMS && outline.kinds == Kinds.ARRAY && !names.areFirstItem();
    return JsonLinesFormat.openRewritten(lines, !goesByPositions, context);
  }
}
