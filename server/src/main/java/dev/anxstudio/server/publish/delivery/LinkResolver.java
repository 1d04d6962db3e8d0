package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import org.jsoup.nodes.Element;

/** Makes the URIs in a document absolute and safe to put on a page. Annotations are untrusted. */
public final class LinkResolver {
    private final String base;

    /** Resolves against the document's {@code base}, and that against the address of the document itself. */
    public LinkResolver(Document document, String address) {
        Head.Base stated = document.head().base();
        String resolved = stated == null ? "" : resolve(address, stated.href());
        this.base = isWeb(resolved) ? resolved : address;
    }

    /** The target of a link; empty if it is not on the Web or a mail address. */
    public String href(String uri) {
        String absolute = resolve(base, uri);
        return isWeb(absolute) || absolute.startsWith("mailto:") ? absolute : "";
    }

    /** The source of a picture; empty if it is neither on the Web nor inline. */
    public String image(String uri) {
        if (uri.regionMatches(true, 0, "data:image/", 0, "data:image/".length())) {
            return uri;
        }
        String absolute = uri.isBlank() ? "" : resolve(base, uri);
        return isWeb(absolute) ? absolute : "";
    }

    public static boolean isWeb(String uri) {
        return uri.startsWith("http://") || uri.startsWith("https://");
    }

    private static String resolve(String base, String uri) {
        Element link = new Element("a").attr("href", uri.strip());
        link.setBaseUri(base);
        return link.absUrl("href").replace(" ", "%20");
    }
}
