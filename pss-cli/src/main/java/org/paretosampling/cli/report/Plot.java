package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A chart as inline SVG, which needs no script, font or network. Points that are not finite are left out. */
final class Plot {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, and then some more. */
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7f3c8d", "#8c6d31",
            "#80ba5a", "#882255", "#777777");

    private static final int LEFT = 84;
    private static final int RIGHT = 24;
    private static final int TOP = 28;
    private static final int BOTTOM = 46;
    private static final int LETTER_WIDTH = 8;

    record At(double x, double y) {
        boolean isFinite() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }

    private final String title;
    private final Axis x;
    private final Axis y;
    private final int width;
    private final int height;
    private final StringBuilder marks = new StringBuilder();

    Plot(String title, Axis x, Axis y, int width, int height) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    void line(List<At> points, String colour, double thickness) {
        marks.append(format(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='%.1f'/>",
                path(points), colour, thickness));
    }

    void area(List<At> outline, String colour, double opacity) {
        marks.append(format("<polygon points='%s' fill='%s' fill-opacity='%.2f'/>", path(outline), colour, opacity));
    }

    /** The area between two lines that both run from left to right. */
    void band(List<At> lower, List<At> upper, String colour, double opacity) {
        List<At> outline = new ArrayList<>(upper);
        Collections.reverse(outline);
        outline.addAll(lower);
        area(outline, colour, opacity);
    }

    void cell(At from, At to, String colour) {
        marks.append(format(
                "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s' shape-rendering='crispEdges'/>",
                left(from.x()),
                top(to.y()),
                left(to.x()) - left(from.x()) + 0.2,
                top(from.y()) - top(to.y()) + 0.2,
                colour));
    }

    void dot(At point, double radius, String colour, double opacity) {
        if (point.isFinite()) {
            marks.append(format(
                    "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s' fill-opacity='%.2f'/>",
                    left(point.x()), top(point.y()), radius, colour, opacity));
        }
    }

    /** Writes a name under the stretch from x to x + 1, if it fits there. */
    void nameColumn(int from, String name) {
        if (name.length() * LETTER_WIDTH <= left(from + 1) - left(from)) {
            marks.append(text(left(from + 0.5), height - BOTTOM + 16, "middle", name));
        }
    }

    private String path(List<At> points) {
        return points.stream()
                .filter(At::isFinite)
                .map(point -> format("%.1f,%.1f", left(point.x()), top(point.y())))
                .collect(Collectors.joining(" "));
    }

    private double left(double value) {
        return LEFT + Math.max(0, Math.min(1, x.share(value))) * (width - LEFT - RIGHT);
    }

    private double top(double value) {
        return height - BOTTOM - Math.max(0, Math.min(1, y.share(value))) * (height - TOP - BOTTOM);
    }

    String svg() {
        StringBuilder svg = new StringBuilder(format(
                "<svg viewBox='0 0 %d %d' width='%d' role='img' aria-label=\"%s\">",
                width, height, width, Table.escape(title)));
        for (double tick : x.ticks()) {
            svg.append(format("<path class='grid' d='M%.1f %dV%d'/>", left(tick), TOP, height - BOTTOM));
            svg.append(text(left(tick), height - BOTTOM + 16, "middle", Table.number(tick, 10)));
        }
        for (double tick : y.ticks()) {
            svg.append(format("<path class='grid' d='M%d %.1fH%d'/>", LEFT, top(tick), width - RIGHT));
            svg.append(text(LEFT - 6, top(tick) + 4, "end", Table.number(tick, 10)));
        }
        double middle = (LEFT + width - RIGHT) / 2.0;
        return svg.append(marks)
                .append(format(
                        "<path class='frame' d='M%d %dH%dV%dH%dZ'/>", LEFT, TOP, width - RIGHT, height - BOTTOM, LEFT))
                .append("<g class='title'>" + text(middle, 17, "middle", title) + "</g>")
                .append(text(middle, height - 8, "middle", x.title()))
                .append("<g transform='rotate(-90)'>" + text((BOTTOM - TOP - height) / 2.0, 13, "middle", y.title())
                        + "</g></svg>\n")
                .toString();
    }

    private static String text(double left, double top, String anchor, String text) {
        return format("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", left, top, anchor, Table.escape(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would add a dependency
    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
