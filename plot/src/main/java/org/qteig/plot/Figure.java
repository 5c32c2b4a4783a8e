package org.qteig.plot;

import java.util.ArrayList;
import java.util.List;
import org.qteig.plot.Scene.Anchor;
import org.qteig.plot.Scene.Item;
import org.qteig.plot.Scene.Text;

/** A picture being made: a title and a subtitle, panels, then the legend and any warnings. */
final class Figure {
  /** The left edge of the first panel. */
  static final double LEFT = Panel.LEFT_ROOM;

  /** The top edge of the first panel. */
  static final double TOP = 58;

  /** The size of the legend's text. */
  static final double TEXT_SIZE = 12.5;

  private static final double TITLE_SIZE = 16;
  private static final double LINE_HEIGHT = 20;
  private static final double RIGHT_ROOM = 26;
  private static final double LEAST_WIDTH = 400;

  /** The width that a legend may take even below narrower panels. */
  private static final double LEGEND_WIDTH = 500;

  /** The most characters kept of a title; far fewer fit on a line. */
  private static final int LONGEST_TITLE = 500;

  private record Entry(Mark mark, String text) {}

  private final String title;
  private final List<Item> items = new ArrayList<>();
  private final List<Entry> legend = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String subtitle = "";
  private double right = LEFT + LEAST_WIDTH;
  private double bottom = TOP;

  Figure(String title) {
    StringBuilder line = new StringBuilder();
    title.codePoints().limit(LONGEST_TITLE).map(Figure::printable).forEach(line::appendCodePoint);
    this.title = line.toString();
  }

  /** Replaces what would break the line, or cannot stand in XML, by a space. */
  private static int printable(int c) {
    boolean broken = Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    return broken || Character.isISOControl(c) || Character.isWhitespace(c) ? ' ' : c;
  }

  void add(Item item) {
    items.add(item);
  }

  void add(List<Item> more) {
    items.addAll(more);
  }

  /** Keeps the room up to this corner for panels. */
  void reserve(double x, double y) {
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }

  /** Returns the place for a panel under all so far, and as wide as they are. */
  Box below(double height) {
    return new Box(LEFT, bottom + 8, right - LEFT, height);
  }

  void subtitle(String text) {
    subtitle = text;
  }

  /** Adds an entry to the legend, unless it has one with this text. */
  void explain(Mark mark, String text) {
    if (legend.stream().noneMatch(entry -> entry.text().equals(text))) {
      legend.add(new Entry(mark, text));
    }
  }

  /** Adds a line that a reader must not miss, unless it is there. */
  void warn(String text) {
    if (!warnings.contains(text)) {
      warnings.add(text);
    }
  }

  Scene finish() {
    warnings.forEach(this::makeRoomFor);
    makeRoomFor(subtitle);
    add(new Text(Label.of(shortTitle()), LEFT, 26, TITLE_SIZE, Anchor.START));
    addLine(subtitle, 46, Palette.MUTED);
    double y = drawLegend(bottom + 14);
    for (String warning : warnings) {
      addLine(warning, y + 6, Palette.ACCENT);
      y += LINE_HEIGHT;
    }
    return new Scene(title, (int) Math.ceil(right + RIGHT_ROOM), (int) Math.ceil(y), items);
  }

  private void addLine(String text, double y, int colour) {
    add(new Text(Label.of(text), LEFT, y, TEXT_SIZE, Anchor.START, colour, false));
  }

  private void makeRoomFor(String line) {
    right = Math.max(right, LEFT + Label.of(line).width(TEXT_SIZE));
  }

  private String shortTitle() {
    String shown = title;
    int end = title.length();
    while (Label.of(shown).width(TITLE_SIZE) > right - LEFT) {
      end = title.offsetByCodePoints(end, -1);
      shown = title.substring(0, end) + "…";
    }
    return shown;
  }

  /** Sets the entries in the fewest rows that fit, column by column, and returns the next line. */
  private double drawLegend(double top) {
    double limit = Math.max(right + 16, LEFT + LEGEND_WIDTH);
    int rows = 1;
    while (rows < legend.size() && columnStart(rows, legend.size() + rows - 1) > limit) {
      rows++;
    }
    right = Math.max(right, columnStart(rows, legend.size() + rows - 1) - 16);
    for (int i = 0; i < legend.size(); i++) {
      double x = columnStart(rows, i);
      double y = top + LINE_HEIGHT * (i % rows);
      add(legend.get(i).mark().at(x + Mark.REACH, y));
      Label label = Label.of(legend.get(i).text());
      add(new Text(label, x + 2 * Mark.REACH + 7, y + 4.3, TEXT_SIZE, Anchor.START));
    }
    return legend.isEmpty() ? top : top + LINE_HEIGHT * rows;
  }

  private double columnStart(int rows, int entry) {
    double x = LEFT;
    for (int first = 0; first + rows <= entry; first += rows) {
      double widest = 0;
      for (Entry e : legend.subList(first, Math.min(first + rows, legend.size()))) {
        widest = Math.max(widest, Label.of(e.text()).width(TEXT_SIZE));
      }
      x += widest + 2 * Mark.REACH + 28;
    }
    return x;
  }
}
