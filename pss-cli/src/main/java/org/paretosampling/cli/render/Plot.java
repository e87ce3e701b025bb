package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A chart as SVG that stands alone, with its legend, and needs no script, font or network. It is narrow enough for a
 * phone or a paper's column. Points that are not finite are left out.
 */
public final class Plot {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, and then some more. */
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7f3c8d", "#8c6d31",
            "#80ba5a", "#882255", "#777777");

    private static final int WIDTH = 440;
    private static final int RIGHT = 24;
    private static final int TOP = 28;
    private static final int BOTTOM = 42;
    private static final int LINE = 17;
    private static final double LETTER = 7.4;

    /** The share of its size to which a text may shrink. */
    private static final double SMALLEST = 0.77;

    /** A point in the axes' units. */
    public record At(double x, double y) {
        boolean isFinite() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    private final String title;
    private final Axis x;
    private final Axis y;
    private final int left;
    private final int height;
    private final StringBuilder marks = new StringBuilder();
    private final StringBuilder labels = new StringBuilder();
    private final StringBuilder legend = new StringBuilder();

    /** The texts that had to be shortened, which stand in full below the legend. */
    private final List<String> notes = new ArrayList<>();

    private double legendX = WIDTH;
    private int legendLines;
    private boolean framed = true;

    public Plot(String title, Axis x, Axis y, int height) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.height = height;
        this.left = 24
                + (int) (LETTER
                        * y.ticks().stream()
                                .mapToInt(tick -> 1 + y.label(tick).length())
                                .max()
                                .orElse(0));
    }

    public static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    public String title() {
        return title;
    }

    /** Leaves out the frame and the grid. */
    public void unframe() {
        framed = false;
    }

    public void line(List<At> points, String colour, double thickness) {
        lines(List.of(points), colour, thickness, 1);
    }

    public void lines(List<List<At>> lines, String colour, double thickness, double opacity) {
        stroke(lines.stream().map(this::path).collect(Collectors.joining()), colour, thickness, opacity);
    }

    /** One element for all, which keeps a large report quick. */
    public void dots(List<At> points, String colour, double radius, double opacity) {
        stroke(
                points.stream()
                        .filter(At::isFinite)
                        .map(point -> "M" + place(point) + "h.01")
                        .distinct()
                        .collect(Collectors.joining()),
                colour,
                2 * radius,
                opacity);
    }

    private void stroke(String path, String colour, double thickness, double opacity) {
        marks.append("<path d='" + path + "' fill='none' stroke='" + colour + "' stroke-width='" + thickness
                + "' stroke-opacity='" + opacity + "' stroke-linecap='round' stroke-linejoin='round'/>");
    }

    public void area(List<At> outline, String colour, double opacity) {
        marks.append("<path d='" + path(outline) + "' fill='" + colour + "' fill-opacity='" + opacity + "'/>");
    }

    /** The area between two lines that both run from left to right. */
    public void band(List<At> lower, List<At> upper, String colour, double opacity) {
        List<At> outline = new ArrayList<>(upper);
        Collections.reverse(outline);
        outline.addAll(lower);
        area(outline, colour, opacity);
    }

    /** Rectangles, each given by two opposite corners. */
    public void cells(List<List<At>> cells, String colour) {
        String path = cells.stream()
                .map(cell -> "M" + place(cell.get(0)) + "H"
                        + round(across(cell.get(1).x())) + "V"
                        + round(down(cell.get(1).y())) + "H"
                        + round(across(cell.get(0).x())) + "z")
                .collect(Collectors.joining());
        marks.append("<path d='" + path + "' fill='" + colour + "' shape-rendering='crispEdges'/>");
    }

    /** Writes a text over all marks, which starts just after the point, or ends just before it. */
    public void label(At point, String text, boolean after) {
        double at = across(point.x()) + (after ? 4 : -4);
        labels.append(text(at, down(point.y()) + 4, after ? "start" : "end", text, after ? WIDTH - at - 2 : at - 2));
    }

    /** Adds a key below the plot. */
    public void key(String name, String colour) {
        double needed = 28 + Lettering.width(name);
        if (legendX + needed > WIDTH) {
            legendLines++;
            legendX = 12;
        }
        int baseline = height + LINE * legendLines - 6;
        List<String> lines = Lettering.wrapped(name, WIDTH - legendX - 20);
        legend.append("<rect x='" + round(legendX) + "' y='" + (baseline - 10) + "' width='11' height='11' fill='"
                        + colour + "'/>")
                .append(stacked(legendX + 15, baseline, "start", lines));
        legendLines += lines.size() - 1;
        legendX += needed;
    }

    private String path(List<At> points) {
        String path = points.stream().filter(At::isFinite).map(this::place).collect(Collectors.joining("L"));
        return path.isEmpty() ? "" : "M" + path;
    }

    private String place(At point) {
        return round(across(point.x())) + " " + round(down(point.y()));
    }

    private static double round(double pixels) {
        return Math.round(10 * pixels) / 10.0;
    }

    private double across(double value) {
        return left + Math.max(0, Math.min(1, x.share(value))) * (WIDTH - left - RIGHT);
    }

    private double down(double value) {
        return height - BOTTOM - Math.max(0, Math.min(1, y.share(value))) * (height - TOP - BOTTOM);
    }

    public String svg() {
        int floor = height - BOTTOM;
        double middle = (left + WIDTH - RIGHT) / 2.0;
        String frame = framed
                ? "M" + left + " " + TOP + "H" + (WIDTH - RIGHT) + "V" + floor + "H" + left + "z"
                : x.ticks().isEmpty() ? "" : "M" + left + " " + floor + "H" + round(across(Collections.max(x.ticks())));
        String axisTitles = text(middle, height - 8, "middle", x.title(), WIDTH - left - RIGHT)
                + "<g transform='rotate(-90)'>" + text((-TOP - floor) / 2.0, 14, "middle", y.title(), floor) + "</g>";
        List<String> titleLines = Lettering.wrapped(title, (WIDTH - 20) / Lettering.BOLD);
        List<String> noteLines = IntStream.range(0, notes.size())
                .mapToObj(k -> Lettering.wrapped("[" + (k + 1) + "] " + notes.get(k), WIDTH - 24))
                .flatMap(List::stream)
                .toList();
        int above = LINE * (titleLines.size() - 1);
        int whole = above + height + LINE * (legendLines + noteLines.size());
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 " + WIDTH + " " + whole + "' width='" + WIDTH
                + "' height='" + whole
                + "' font-family='Helvetica, Arial, sans-serif' font-size='13' role='img' aria-label=\""
                + Table.escape(title) + "\">"
                + "<rect width='100%' height='100%' fill='#fff'/>"
                + "<g font-weight='bold'>" + stacked(WIDTH / 2.0, 17, "middle", titleLines) + "</g>"
                + "<g transform='translate(0 " + above + ")'>" + ticks() + marks
                + "<g stroke='#fff' stroke-width='3' stroke-linejoin='round' aria-hidden='true'>" + labels + "</g>"
                + labels
                + "<path d='" + frame + "' stroke='#888' fill='none'/>"
                + axisTitles + legend + stacked(12, height + LINE * (legendLines + 1) - 6, "start", noteLines)
                + "</g></svg>\n";
    }

    /** A tick whose label would touch the one before gets none. */
    private String ticks() {
        StringBuilder grid = new StringBuilder();
        StringBuilder numbers = new StringBuilder();
        double free = 0;
        for (double tick : x.ticks()) {
            double at = across(tick);
            double half = LETTER * x.label(tick).length() / 2;
            grid.append("M" + round(at) + " " + (framed ? TOP : height - BOTTOM - 5) + "V" + (height - BOTTOM));
            if (at - half >= free && at + half <= WIDTH + 2) {
                numbers.append(text(at, height - BOTTOM + 16, "middle", x.label(tick), WIDTH));
                free = at + half + 4;
            }
        }
        free = height;
        for (double tick : y.ticks()) {
            if (down(tick) <= free) {
                grid.append("M" + left + " " + round(down(tick)) + "H" + (WIDTH - RIGHT));
                numbers.append(text(left - 6, down(tick) + 4, "end", y.label(tick), WIDTH));
                free = down(tick) - 13;
            }
        }
        return "<path d='" + grid + "' stroke='" + (framed ? "#e4e4e4" : "#888") + "' fill='none'/>" + numbers;
    }

    private String stacked(double across, double down, String anchor, List<String> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(k -> text(across, down + LINE * k, anchor, lines.get(k), WIDTH))
                .collect(Collectors.joining());
    }

    /** A text that is too long for its room is set smaller. If that is not enough, its start refers to a note. */
    private String text(double across, double down, String anchor, String text, double room) {
        String fitting = text;
        if (SMALLEST * Lettering.width(text) > room) {
            if (!notes.contains(text)) {
                notes.add(text);
            }
            String mark = "\u2026 [" + (notes.indexOf(text) + 1) + "]";
            fitting = Lettering.wrapped(text, room / SMALLEST - Lettering.width(mark))
                            .get(0)
                    + mark;
        }
        double size = Lettering.SIZE * room / Lettering.width(fitting);
        return text.isEmpty()
                ? ""
                : "<text x='" + round(across) + "' y='" + round(down) + "' text-anchor='" + anchor
                        + (size < Lettering.SIZE ? "' font-size='" + round(size) : "") + "'>" + Table.escape(fitting)
                        + "</text>";
    }
}
