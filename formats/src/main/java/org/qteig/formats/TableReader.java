package org.qteig.formats;

import java.util.List;
import org.qteig.api.Correction;

/** A matrix with one row a line: CSV, TSV, or text separated by spaces. */
final class TableReader {
  private static final int MAX_HEADING_LINES = 20;

  private final LineReader reader;
  private final TableLines lines;
  private final EntryCounter.Entries entries;
  private final Scope scope;
  private final TableHeading heading;
  private long rows;
  private long width;
  private long firstLine;

  private TableReader(LineReader reader, EntryCounter.Entries entries, Scope scope) {
    this.reader = reader;
    this.lines = new TableLines(reader);
    this.entries = entries;
    this.scope = scope;
    this.heading = new TableHeading(scope);
  }

  static Formula<Correction> read(InputSource source, Scope scope) {
    return EntryCounter.read(
        source.name(),
        counter -> {
          try (LineReader lines = source.lines()) {
            return new TableReader(lines, counter.newMatrix(), scope).matrix();
          }
        });
  }

  private String firstRow() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (heading.isFollowedBy(line)) {
        return line;
      }
      if (heading.add(line, reader.place()) > MAX_HEADING_LINES) {
        break;
      }
    }
    throw heading.noNumbers(reader.place());
  }

  private Formula<Correction> matrix() {
    String first = firstRow();
    String firstPlace = reader.place();
    firstLine = reader.number();
    CellSeparator separator = heading.separator(first);
    heading.check(separator, first);
    CellNumbers numbers = new CellNumbers(separator, scope);
    List<String> firstCells = heading.withoutLabel(separator.sample(first));
    TableDoubts doubts = new TableDoubts(separator, firstCells, heading.isUnlabelledHeader());
    int indent = leadingTabs(first);
    for (String line = first; line != null; line = lines.next()) {
      if (separator != CellSeparator.SPACE && leadingTabs(line) != indent) {
        throw reader.error(
            "the tabs that begin the rows differ, so they may be empty cells; write 0 for a zero");
      }
      row(separator.cells(line), numbers, doubts);
      lines.checkGap(separator, width, rows == 1 && !heading.isEmpty(), scope.warnings());
    }
    if (indent > 0 && separator != CellSeparator.SPACE) {
      scope.warnings().add(firstPlace, "the tabs before each row are skipped; write 0 for a zero");
    }
    return Formula.at(
        firstPlace,
        () -> {
          numbers.finish(firstPlace);
          doubts.finish(rows, width, firstPlace, scope.warnings());
          return entries.formula();
        });
  }

  private void row(CellSeparator.Cells cells, CellNumbers numbers, TableDoubts doubts) {
    long count = 0;
    try {
      heading.passLabel(cells, rows);
      for (String cell = cells.next(); cell != null; cell = cells.next()) {
        entries.add(rows, count, numbers.parse(cell).placed(() -> cells.place(reader.place())));
        doubts.add(rows, count++, cell);
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(cells.place(reader.place()), e);
    }
    if (count == 0) {
      throw reader.error("this row has no entries");
    }
    if (rows++ > 0 && count != width) {
      throw reader.error(
          "this row has " + count + " entries, but the one in line " + firstLine + " has " + width);
    }
    width = count;
  }

  private static int leadingTabs(String line) {
    int count = 0;
    while (line.startsWith("\t", count)) {
      count++;
    }
    return count;
  }
}
