package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.time.Rational;
import org.jsoup.nodes.Element;

/**
 * Where a public recording is, and the code that embeds it.
 *
 * @param base such as {@code https://example.org}
 * @param path as {@link PublishedRecording#path} gives it
 */
public record PublicAddress(String base, String path) {
    public static final String EMBED_SUFFIX = "/embed";
    public static final int WIDTH = 800;
    public static final int HEIGHT = 600;

    public String page() {
        return base + "/" + PercentEncoding.encode(path).replace("%2F", "/");
    }

    public String file(String extension) {
        return page() + "." + extension;
    }

    private String playerScript() {
        return base + "/player/anx-player.js";
    }

    /** The fragment that opens a recording at a clip. */
    public static String fragment(String clipId, double start) {
        return clipId.isEmpty()
                ? "#t=" + Rational.of(Math.round(start * 1000), 1000).toDecimal(3)
                : "#" + PercentEncoding.encode(clipId);
    }

    public String widgetCode() {
        return new Element("script").attr("src", playerScript()).outerHtml() + "\n"
                + new Element("anx-player").attr("src", file("anx")).outerHtml();
    }

    /** An iframe that opens at {@code moment}: a query or a fragment with its first character, or nothing. */
    public String iframeCode(String title, String moment, int width, int height) {
        return new Element("iframe")
                .attr("src", page() + EMBED_SUFFIX + moment)
                .attr("title", title.isBlank() ? "Recording" : title)
                .attr("width", Integer.toString(width))
                .attr("height", Integer.toString(height))
                .attr("allow", "fullscreen")
                .attr("frameborder", "0")
                .outerHtml();
    }
}
