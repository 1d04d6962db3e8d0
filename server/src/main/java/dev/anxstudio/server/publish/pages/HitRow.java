package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Clip;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.search.ClipSearch;
import dev.anxstudio.server.search.Highlight;
import dev.anxstudio.server.search.IndexedRecording;
import dev.anxstudio.server.search.SearchHit;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A hit as a line of a concordance: its first match in the middle, between what comes before and after. */
final class HitRow {
    /** The most characters shown of a neighbouring clip. */
    private static final int CONTEXT_LENGTH = 90;

    private HitRow() {}

    static Element of(HtmlPage page, ClipSearch.Result result, String base) {
        SearchHit hit = result.line().hit();
        Element row = page.row("hit");
        row.expectFirst(".name")
                .attr("href", hit.url(base))
                .text(hit.recording().title());
        HtmlPage.fill(row, "about", about(hit));
        HtmlPage.fill(row, "picture", "src", hit.imageUrl(base));
        HtmlPage.fill(row, "before", ending(result.line().before()));
        addText(row, result);
        String after = beginning(result.line().after());
        if (!after.isEmpty()) {
            row.expectFirst(".right")
                    .appendText(" ")
                    .appendElement("span")
                    .addClass("after")
                    .text(after);
        }
        addSource(row.expectFirst(".play"), hit, base);
        return row;
    }

    private static void addText(Element row, ClipSearch.Result result) {
        List<Highlight> parts = new ArrayList<>(result.title());
        if (!parts.isEmpty() && !result.snippet().isEmpty()) {
            parts.add(new Highlight(" · ", false));
        }
        parts.addAll(result.snippet());
        Element side = row.expectFirst(".left");
        for (Highlight part : parts) {
            if (part.match() && side.hasClass("left")) {
                row.expectFirst(".key").appendElement("mark").appendText(part.text());
                side = row.expectFirst(".right");
            } else {
                (part.match() ? side.appendElement("mark") : side).appendText(part.text());
            }
        }
    }

    private static String about(SearchHit hit) {
        List<String> details = new ArrayList<>();
        if (!hit.whole()) {
            details.add(HtmlPage.clock(hit.start()));
            details.add(hit.speaker());
            details.add(hit.track().equals(Clip.DEFAULT_TRACK) || hit.track().equals(hit.speaker()) ? "" : hit.track());
        }
        details.add(
                switch (hit.recording().kind()) {
                    case PROJECT -> "your project";
                    case CRAWLED -> hit.recording().address().replaceFirst("^https?://([^/]*).*", "$1");
                    case PUBLISHED, MEDIA -> "";
                });
        details.removeIf(String::isEmpty);
        return String.join(" · ", details);
    }

    /** Tells {@code search.js} what to play, or for a project where to ask. */
    private static void addSource(Element button, SearchHit hit, String base) {
        IndexedRecording recording = hit.recording();
        String start = seconds(hit.start());
        String end = hit.end() == null || hit.end() <= hit.start() ? "" : seconds(hit.end());
        String stretch = "#t=" + start + (end.isEmpty() ? "" : "," + end);
        switch (recording.kind()) {
            case PROJECT ->
                button.attr(
                        "data-excerpt",
                        base + "/api/projects/" + PercentEncoding.encode(recording.key()) + "/excerpt?start=" + start
                                + "&end=" + end);
            case PUBLISHED, MEDIA ->
                button.attr("data-src", new PublicAddress(base, recording.address()).file("anx") + stretch);
            case CRAWLED -> button.attr("data-src", recording.address() + stretch);
        }
        button.attr("aria-label", "Play " + recording.title() + " at " + HtmlPage.clock(hit.start()));
    }

    private static String seconds(double time) {
        return Rational.of(Math.round(time * 1000), 1000).toDecimal(3);
    }

    private static String beginning(@Nullable String text) {
        String line = oneLine(text);
        if (line.codePointCount(0, line.length()) <= CONTEXT_LENGTH) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, CONTEXT_LENGTH)).replaceFirst(" \\S{0,20}$", "") + " …";
    }

    private static String ending(@Nullable String text) {
        String line = oneLine(text);
        if (line.codePointCount(0, line.length()) <= CONTEXT_LENGTH) {
            return line.isEmpty() ? "" : line + " ";
        }
        String kept = line.substring(line.offsetByCodePoints(line.length(), -CONTEXT_LENGTH));
        return "… " + kept.replaceFirst("^\\S{0,20} ", "") + " ";
    }

    private static String oneLine(@Nullable String text) {
        return text == null ? "" : text.replace("\n", " · ");
    }
}
