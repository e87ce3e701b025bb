package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A report as one HTML page that needs no network, with a file for each of its tables and figures. */
public final class Page {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 890px; margin: 2em auto; padding: 0 12px; overflow-wrap: anywhere }
            h2 { margin-top: 1.6em; border-bottom: 1px solid #ccc }
            section { content-visibility: auto; contain-intrinsic-size: auto 2000px }
            p { color: #444 }
            pre { white-space: pre-wrap; background: #f4f4f4; padding: .6em }
            nav a { margin-right: .8em }
            .warning { color: #222; background: #fff4d6; padding: .5em .7em }
            .scroll { overflow-x: auto; margin-bottom: 1em; background: linear-gradient(to left, #fff 60%, #fff0) right / 40px 100% no-repeat local, linear-gradient(to left, #0003, #0000) right / 14px 100% no-repeat }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; overflow-wrap: normal }
            th, td { padding: 4px 12px 4px 0; text-align: left; vertical-align: top; border-bottom: 1px solid #e4e4e4; white-space: nowrap }
            .wraps { white-space: normal }
            .whole { white-space: nowrap }
            tr > :first-child { position: sticky; left: 0; background: #fff }
            .plots { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 8px }
            svg { max-width: 100%; height: auto }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<String> sections = new ArrayList<>();
    private final Map<String, String> files = new LinkedHashMap<>();

    public Page(String title) {
        this.title = title;
    }

    public Page section(String heading) {
        sections.add(heading);
        body.append("</section><section id='s" + sections.size() + "'><h2>" + Table.escape(heading) + "</h2>");
        return this;
    }

    public Page heading(String text) {
        return add("<h3>", text, "</h3>");
    }

    public Page paragraph(String text) {
        return add("<p>", text, "</p>");
    }

    public Page warning(String text) {
        return add("<p class='warning'>", text, "</p>");
    }

    public Page code(String text) {
        return add("<pre>", text, "</pre>");
    }

    private Page add(String open, String text, String close) {
        body.append(text.isEmpty() ? "" : open + Table.escape(text) + close + "\n");
        return this;
    }

    /** Shows the table, and keeps it as LaTeX under a file name made from {@code name}. */
    public Page table(String name, Table table) {
        body.append(table.html());
        keep("tables/", name, ".tex", table.latex());
        return this;
    }

    /** The same, after a caption. The LaTeX file has the caption as a comment, ready to be copied. */
    public Page table(String name, String caption, Table table) {
        paragraph(caption);
        body.append(table.html());
        keep("tables/", name, ".tex", "% " + Latex.escape(Table.plain(caption)) + "\n" + table.latex());
        return this;
    }

    /** Shows the plots side by side, and keeps each as SVG under a file name made from its title. */
    public Page plots(List<Plot> plots) {
        body.append("<div class='plots'>");
        for (Plot plot : plots) {
            String svg = plot.svg();
            body.append(svg);
            keep("figures/", plot.title(), ".svg", svg);
        }
        body.append("</div>\n");
        return this;
    }

    private void keep(String folder, String name, String extension, String content) {
        String letters = StringUtils.stripAccents(name).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
        String stem =
                folder + StringUtils.defaultIfEmpty(StringUtils.strip(StringUtils.left(letters, 100), "-"), "unnamed");
        String free = stem + extension;
        for (int copy = 2; files.containsKey(free); copy++) {
            free = stem + "-" + copy + extension;
        }
        files.put(free, content);
    }

    /** The content of each table's and figure's file, by its name. */
    public Map<String, String> exports() {
        return files;
    }

    public String html() {
        String links = IntStream.range(0, sections.size() > 4 ? sections.size() : 0)
                .mapToObj(k -> "<a href='#s" + (k + 1) + "'>" + Table.escape(sections.get(k)) + "</a>")
                .collect(Collectors.joining(" ", "<nav>", "</nav>"));
        return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' content='width=device-width'>"
                + "<link rel='icon' href='data:,'><title>" + Table.escape(title) + "</title><style>\n" + STYLE
                + "</style></head><body><h1>"
                + Table.escape(title) + "</h1>" + links + "<section>" + body + "</section></body></html>\n";
    }
}
