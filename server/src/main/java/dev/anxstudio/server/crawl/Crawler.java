package dev.anxstudio.server.crawl;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.cmml.CmmlFormat;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.crawl.Fetcher.Reply;
import dev.anxstudio.server.crawl.Fetcher.Skipped;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.search.ClipOrigin;
import dev.anxstudio.server.search.IndexWriter;
import dev.anxstudio.time.MediaUri;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Walks a site breadth first, through its pages and its clips' links. It reads annotations, and never media. */
public final class Crawler {
    private static final String CMML_ONLY = CmmlFormat.CONTENT_TYPE + ", text/cmml";
    private static final String PAGES = "text/html, application/xhtml+xml, " + CmmlFormat.CONTENT_TYPE + ";q=0.9";
    private static final int MAX_ADDRESS_LENGTH = 2000;
    private static final int QUEUE_FACTOR = 20;

    private final IndexWriter indexWriter;
    private final CrawlLimits limits;
    private final Fetcher fetcher;
    private final Consumer<String> log;
    private final ArrayDeque<Visit> queue = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>();
    private int recordings;
    private int clips;

    /**
     * An address to fetch.
     *
     * @param media what the annotations there belong to; null if it is taken to be a page
     * @param page where it was found, if that was on a page
     */
    private record Visit(URI address, int depth, @Nullable String media, String page) {}

    /** What a crawl added. */
    public record Summary(int recordings, int clips) {}

    private Crawler(URI start, CrawlLimits limits, IndexWriter indexWriter, Consumer<String> log) {
        this.indexWriter = indexWriter;
        this.limits = limits;
        this.fetcher = new Fetcher(start, limits);
        this.log = log;
    }

    /**
     * Crawls from one address, and reports each recording and each skipped address to {@code log}.
     *
     * @throws InputException if the first address cannot be fetched
     */
    public static Summary crawl(String start, CrawlLimits limits, IndexWriter indexWriter, Consumer<String> log) {
        URI address = parse(start);
        if (address == null) {
            throw InputException.notFound("this is not an http or https address")
                    .inFile(start);
        }
        Crawler crawler = new Crawler(address, limits, indexWriter, log);
        crawler.offerLink(start, 0, "");
        crawler.run();
        return new Summary(crawler.recordings, crawler.clips);
    }

    private void run() {
        for (boolean first = true; !queue.isEmpty(); first = false) {
            String exhausted = fetcher.exhausted();
            if (exhausted != null) {
                log.accept("stopped with " + queue.size() + " addresses left: " + exhausted);
                return;
            }
            Visit visit = queue.remove();
            try {
                fetch(visit);
            } catch (Skipped | InputException e) {
                if (first) {
                    throw InputException.notFound(String.valueOf(e.getMessage()))
                            .inFile(visit.address.toString());
                }
                log.accept("skipped " + visit.address + ": " + e.getMessage());
            }
        }
    }

    private void fetch(Visit visit) throws Skipped {
        boolean recording = visit.media != null;
        String extension = MediaTypes.extensionOf(visit.address.getPath());
        boolean annodex = MediaTypes.isAnnodex(extension);
        String accept = !recording
                ? PAGES
                : annodex || extension.equals(CmmlFormat.EXTENSION) ? CMML_ONLY : CMML_ONLY + ", text/*;q=0.5";
        Reply reply = fetcher.get(
                visit.address, accept, type -> type.contains("cmml") || (recording ? !annodex : type.contains("html")));
        if (reply.status() == 404 || reply.status() == 410) {
            indexWriter.remove(ClipOrigin.Kind.CRAWLED, visit.address.toString());
        }
        if (annodex && recording && reply.body().length == 0 && (reply.status() == 200 || reply.status() == 406)) {
            // A static host can only send the media. Its CMML may lie beside it.
            reply = fetcher.get(
                    URI.create(withExtension(visit.address.toString(), CmmlFormat.EXTENSION)),
                    CMML_ONLY,
                    type -> !type.contains("html"));
        }
        if (reply.status() != 200) {
            throw new Skipped("the server answered " + reply.status() + " for "
                    + reply.address().getPath());
        }
        if (recording || reply.type().contains("cmml")) {
            index(visit, reply);
        } else if (reply.body().length > 0) {
            readPage(visit, reply);
        }
    }

    private void index(Visit visit, Reply reply) {
        Document document = AnnotationFormats.read(reply.body(), "", new Problems());
        String address = visit.address.toString();
        LinkResolver links = new LinkResolver(document, reply.address().toString());
        String media = visit.media == null ? address : visit.media;
        if (media.equals(address) && !MediaTypes.isAnnodex(MediaTypes.extensionOf(visit.address.getPath()))) {
            List<Import> imports = document.stream().imports();
            String imported = imports.size() == 1 ? links.href(imports.get(0).src()) : "";
            media = LinkResolver.isWeb(imported) ? imported : withExtension(address, "anx");
        }
        indexWriter.put(
                new ClipOrigin(ClipOrigin.Kind.CRAWLED, address, media, visit.page, "", System.currentTimeMillis()),
                document);
        recordings++;
        clips += document.clips().size();
        log.accept("added " + address + " (" + document.clips().size() + " clips)");
        for (Clip clip : document.clips()) {
            if (clip.anchor() != null) {
                offerLink(links.href(clip.anchor().href()), visit.depth + 1, "");
            }
        }
    }

    private void readPage(Visit visit, Reply reply) throws Skipped {
        Element html;
        try {
            html = Jsoup.parse(
                    new ByteArrayInputStream(reply.body()),
                    null,
                    reply.address().toString());
        } catch (IOException e) {
            throw new Skipped("the page cannot be read");
        }
        String page = reply.address().toString();
        if (html.select("meta[name=robots]").stream().anyMatch(meta -> forbids(meta.attr("content")))) {
            throw new Skipped("the page asks not to be indexed or followed");
        }
        // What a page plays is part of it, and so has the same crawl depth.
        for (Element player : html.select("anx-player[src]")) {
            URI media = parse(player.absUrl("src"));
            URI annotations = player.hasAttr("annotations") ? parse(player.absUrl("annotations")) : media;
            if (media != null && annotations != null) {
                offer(new Visit(annotations, visit.depth, media.toString(), page));
            }
        }
        for (Element link : html.select("a[href]:not([rel~=nofollow]), link[rel=alternate][type*=cmml]")) {
            offerLink(link.absUrl("href"), visit.depth + 1, page);
        }
    }

    /** A rule with a value, such as {@code max-image-preview:none}, is about something else. */
    private static boolean forbids(String rules) {
        String bare = rules.toLowerCase(Locale.ROOT).replaceAll("max-[\\w-]+\\s*:\\s*[\\w-]+", "");
        return bare.matches("(?s).*\\b(noindex|nofollow|none)\\b.*");
    }

    private void offerLink(String link, int depth, String page) {
        URI address = parse(link);
        String extension = address == null ? "" : MediaTypes.extensionOf(address.getPath());
        boolean recording = MediaTypes.isAnnodex(extension) || extension.equals(CmmlFormat.EXTENSION);
        if (address != null && (recording || !MediaTypes.isKnown(extension))) {
            offer(new Visit(address, depth, recording ? address.toString() : null, page));
        }
    }

    /** {@code talk.anx} and {@code talk.cmml} are one recording. */
    private void offer(Visit visit) {
        String identity = visit.address.toString().replaceFirst("(?i)\\.(anx|axv|axa|cmml)$", ".anx");
        boolean room = queue.size() < (long) limits.pages() * QUEUE_FACTOR;
        if (visit.depth <= limits.depth() && room && fetcher.mayVisit(visit.address) && seen.add(identity)) {
            queue.add(visit);
        }
    }

    private static String withExtension(String address, String extension) {
        return address.replaceFirst("(\\.\\w+)?(\\?.*)?$", "." + extension + "$2");
    }

    /** An address without its fragment and temporal query; null if it is no Web address. */
    private static @Nullable URI parse(String link) {
        try {
            String whole = MediaUri.parse(link.replaceFirst("(?s)#.*", "")).resource();
            URI address = new URI(whole.replace(" ", "%20")).normalize();
            boolean usable =
                    LinkResolver.isWeb(whole) && address.getHost() != null && whole.length() <= MAX_ADDRESS_LENGTH;
            return !usable
                    ? null
                    : address.getPath().isEmpty() && address.getQuery() == null ? address.resolve("/") : address;
        } catch (URISyntaxException | InputException e) {
            return null;
        }
    }
}
