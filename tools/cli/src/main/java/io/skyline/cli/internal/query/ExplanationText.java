package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.Criterion;
import io.skyline.Explanation;
import io.skyline.Explanation.Scoring;
import io.skyline.Explanation.Verdict;
import io.skyline.Filter;
import io.skyline.Ranking;
import io.skyline.io.RowReader;
import io.skyline.io.internal.terminal.Grid;
import io.skyline.io.internal.terminal.TerminalText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Puts an explanation in a sentence and a table, with the row beside those that beat it. */
public final class ExplanationText {
  /** Columns outside the query help to recognise a row, until they bury the criteria. */
  private static final int MOST_OTHER_COLUMNS = 6;

  private final LoadedQuery job;
  private final long row;
  private final Explanation explanation;

  public ExplanationText(LoadedQuery job, long row, Explanation explanation) {
    this.job = job;
    this.row = row;
    this.explanation = explanation;
  }

  public String render() {
    OptionalLong line = job.file().lineOf(row);
    String where = job.file().describeRow(row);
    String ownName = job.file().name() + ", ";
    // The file is named only if the table has several.
    String place =
        !where.startsWith(ownName)
            ? " (" + TerminalText.escape(where) + ")"
            : line.isPresent() ? " (line " + line.getAsLong() + ")" : "";
    return "Row "
        + row
        + place
        + " is "
        + verdict()
        + standing()
        + "\n\n"
        + comparison()
        + ExpressionText.of(job, row)
        + formula();
  }

  private String standing() {
    if (job.query().ranking() != Ranking.BEST) {
      return "";
    }
    Scoring scoring = explanation.scoring().orElse(null);
    return "\n"
        + (scoring == null
            ? "It has no score, since --best chooses from the skyline."
            : ScoreText.standing(scoring, job.query()));
  }

  private String formula() {
    return explanation.scoring().isPresent() ? "\n" + ScoreText.formula(job.query()) : "";
  }

  private String verdict() {
    String out = "not in the skyline: ";
    return switch (explanation.verdict()) {
      case IN_SKYLINE -> "in the skyline: no row" + group() + " beats it.";
      case DOMINATED -> out + dominators();
      case FILTERED_OUT -> out + "it fails a --where filter.";
      case SKIPPED -> out + "it lacks a criterion, and --missing skip leaves such rows out.";
      case DUPLICATE ->
          out
              + "it equals row "
              + explanation.closest().get(0)
              + ", and --distinct keeps the first.";
    };
  }

  private String dominators() {
    long count = explanation.dominators();
    int shown = explanation.closest().size();
    String sentence =
        count + (count == 1 ? " row" + group() + " beats" : " rows" + group() + " beat");
    return sentence + " it." + (shown < count ? " Shown: the closest " + shown + "." : "");
  }

  private String group() {
    return job.query().groups().isEmpty() ? "" : " of its group";
  }

  private String comparison() {
    List<String> header = new ArrayList<>(List.of("column", "role", "row " + row));
    List<List<String>> lines = new ArrayList<>();
    Map<Integer, String> roles = roles();
    for (Map.Entry<Integer, String> role : roles.entrySet()) {
      lines.add(new ArrayList<>(List.of(nameAt(role.getKey()), role.getValue())));
    }
    RowReader reader = job.file().rows();
    addRow(lines, roles, cells(reader, row), List.of());
    for (int rival = 0; rival < explanation.closest().size(); rival++) {
      long id = explanation.closest().get(rival);
      header.add("row " + id);
      addRow(lines, roles, cells(reader, id), marks(rival));
    }
    explanation.scoring().ifPresent(scoring -> addScoring(scoring, header, lines));
    Grid grid = new Grid(header, false);
    lines.forEach(grid::fit);
    StringBuilder text = new StringBuilder(grid.header());
    lines.forEach(line -> text.append(grid.line(line)));
    return text.toString();
  }

  private static void addScoring(Scoring scoring, List<String> header, List<List<String>> lines) {
    header.addAll(List.of("shortfall", "weight"));
    for (int index = 0; index < lines.size(); index++) {
      boolean isCriterion = index < scoring.weights().size();
      lines.get(index).add(isCriterion ? ScoreText.number(scoring.shortfalls().get(index)) : "");
      lines.get(index).add(isCriterion ? ScoreText.number(scoring.weights().get(index)) : "");
    }
  }

  private String nameAt(int position) {
    List<String> columns = job.file().columnNames();
    return position < columns.size()
        ? columns.get(position)
        : job.file().fieldNames().get(position - columns.size());
  }

  /** Returns a row's cells, and after them those of the struct fields that the query reads. */
  private List<@Nullable String> cells(RowReader reader, long id) {
    List<@Nullable String> cells = new ArrayList<>(reader.cells(id));
    int columnCount = cells.size();
    cells.addAll(Collections.nCopies(job.file().fieldNames().size(), null));
    for (Column column : job.table().columns()) {
      int position = job.input().positionOf(column.name());
      if (position >= columnCount) {
        cells.set(position, column.text(id));
      }
    }
    return cells;
  }

  /** Returns, for each criterion, how a rival compares. A dominator is never worse. */
  private List<String> marks(int rival) {
    boolean beats = explanation.verdict() == Verdict.DOMINATED;
    List<Criterion> better = beats ? explanation.advantages(rival) : List.of();
    List<String> marks = new ArrayList<>();
    for (Criterion criterion : job.query().criteria()) {
      marks.add(better.contains(criterion) ? " (better)" : " (equal)");
    }
    return marks;
  }

  private void addRow(
      List<List<String>> lines,
      Map<Integer, String> roles,
      List<@Nullable String> cells,
      List<String> marks) {
    int index = 0;
    for (int position : roles.keySet()) {
      String cell = Objects.requireNonNullElse(cells.get(position), "").strip();
      boolean isCriterion = index < job.query().criteria().size();
      String shown = cell.isEmpty() && isCriterion ? "missing" : cell;
      lines.get(index).add(index < marks.size() ? shown + marks.get(index) : shown);
      index++;
    }
  }

  /** Returns what each shown column does in the query, by its position, with the criteria first. */
  private Map<Integer, String> roles() {
    Map<Integer, String> roles = new LinkedHashMap<>();
    for (Criterion criterion : job.query().criteria()) {
      String direction = criterion.maximized() ? "max" : "min";
      roles.put(
          job.input().positionOf(criterion.column()),
          criterion.categories().isEmpty() ? direction : "order");
    }
    for (String group : job.query().groups()) {
      roles.merge(job.input().positionOf(group), "by", ExplanationText::both);
    }
    for (Filter filter : job.query().filters()) {
      roles.merge(job.input().positionOf(filter.column()), "where", ExplanationText::both);
    }
    // A condition has no column in the file. The columns that it reads are worth showing.
    for (Column column : job.table().columns()) {
      roles.putIfAbsent(job.input().positionOf(column.name()), "");
    }
    roles.remove(-1);
    int most = roles.size() + MOST_OTHER_COLUMNS;
    int columnCount = job.file().columnNames().size();
    for (int position = 0; roles.size() < most && position < columnCount; position++) {
      roles.putIfAbsent(position, "");
    }
    return roles;
  }

  private static String both(String role, String another) {
    return role.endsWith(another) ? role : role + ", " + another;
  }
}
