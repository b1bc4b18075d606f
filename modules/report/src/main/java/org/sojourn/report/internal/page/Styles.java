package org.sojourn.report.internal.page;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report's style, in rules that Swing's HTML understands, with refinements for browsers. */
final class Styles {
    private static final String PAGE = "font-family:sans-serif;font-size:12pt;color:#1f2933;background-color:#ffffff";
    private static final String MUTED = "color:#5f6b77";
    private static final String ALARM = "color:#c22020";
    private static final String FIGURE = "font-size:16pt;font-weight:bold";

    /** By tag, and then by class, which goes last so that it wins. */
    private static final List<Map.Entry<String, String>> RULES = List.of(
            Map.entry("h1", "font-size:21pt;margin:0"),
            Map.entry("h2", "font-size:15pt;margin-top:16px;margin-bottom:4px"),
            Map.entry("p", "margin-top:4px;margin-bottom:4px"),
            Map.entry("ul", "margin-top:2px;margin-bottom:2px;margin-left:16px"),
            Map.entry("li", "margin-bottom:3px"),
            Map.entry("th", MUTED + ";border-bottom:1px solid #aab2bb"),
            Map.entry("td", "border-bottom:1px solid #e6e8ea"),
            Map.entry(".tile", "background-color:#f1f4f7;padding:6px;border-bottom:0"),
            Map.entry(".figure", FIGURE),
            Map.entry(".trouble", FIGURE + ";" + ALARM),
            Map.entry(".note", MUTED),
            Map.entry(".alarm", ALARM));

    private static final String FOR_BROWSERS = "body{font:15px/1.5 system-ui,sans-serif;max-width:800px;"
            + "margin:40px auto;padding:0 20px}h1{font-size:30px;line-height:1.2;overflow-wrap:anywhere}"
            + "h2{font-size:19px;margin:34px 0 8px}ul{margin:0;padding-left:20px}li{margin-bottom:5px}"
            + "img{width:100%;height:auto}table{font-size:14px;font-variant-numeric:tabular-nums}"
            + "td,th{padding:4px 8px}th{font-weight:600}.note{font-size:14px}.tiles{margin-top:18px}"
            + ".tile{padding:10px 12px;border-radius:6px}.figure,.trouble{font-size:21px;white-space:nowrap}"
            + "@media (max-width:720px){table{display:block;overflow-x:auto}"
            + ".tile{display:inline-block;width:auto;margin:2px}}"
            + "@media print{body{margin:0}h2{break-after:avoid}tr,img{break-inside:avoid}}";

    /** Only a page's own tags match, since its text holds no angle bracket. */
    private static final Pattern TAG = Pattern.compile("<([a-z][a-z0-9]*)(?: class=\"([a-z]+)\")?");

    private Styles() {}

    static String sheet() {
        return RULES.stream()
                .map(rule -> rule.getKey() + "{" + rule.getValue() + "}")
                .collect(Collectors.joining("", "body{" + PAGE + "}", FOR_BROWSERS));
    }

    /** Gephi's report window prints a style sheet as text, and turns each line break into an empty line. */
    static String inlined(String body) {
        String styled = TAG.matcher(body.replace("\n", "")).replaceAll(tag -> {
            String style = RULES.stream()
                    .filter(rule ->
                            rule.getKey().equals(tag.group(1)) || rule.getKey().equals("." + tag.group(2)))
                    .map(Map.Entry::getValue)
                    .collect(Collectors.joining(";"));
            return "<" + tag.group(1) + (style.isEmpty() ? "" : " style=\"" + style + "\"");
        });
        return "<div style=\"" + PAGE + ";padding:8px\">" + styled + "</div>";
    }
}
