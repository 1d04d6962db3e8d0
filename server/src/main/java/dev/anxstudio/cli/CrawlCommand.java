package dev.anxstudio.cli;

import dev.anxstudio.server.crawl.CrawlLimits;
import dev.anxstudio.server.crawl.Crawler;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.search.IndexWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code anx crawl}. */
@Command(name = "crawl", description = "Adds another site's recordings to a server's search.")
final class CrawlCommand implements Callable<Integer> {
    private static final int MAX_MEGABYTES = 64;

    @Parameters(paramLabel = "URL", description = "A page, an .anx or a .cmml to start from.")
    private String url = "";

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "How many links to follow from there (default: ${DEFAULT-VALUE}).")
    private int depth = 5;

    @Option(names = "--pages", paramLabel = "N", description = "The most requests to make (default: ${DEFAULT-VALUE}).")
    private int pages = 1000;

    @Option(
            names = "--megabytes",
            paramLabel = "N",
            description = "The most to read of one file, up to 64 (default: 8).")
    private int megabytes = 8;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "The longest to go on for (default: ${DEFAULT-VALUE}).")
    private int seconds = 600;

    @Option(names = "--also", paramLabel = "HOST", description = "A further host that may be visited; repeatable.")
    private List<String> hosts = new ArrayList<>();

    @Option(names = "--any-host", description = "Follows links to every host.")
    private boolean anyHost;

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws IOException {
        int bytes = Math.min(megabytes, MAX_MEGABYTES) << 20;
        CrawlLimits limits =
                new CrawlLimits(Math.max(0, depth), pages, bytes, Duration.ofSeconds(seconds), hosts, anyHost);
        try (Database database = store.open()) {
            Crawler.Summary summary = Crawler.crawl(
                    url,
                    limits,
                    new IndexWriter(database),
                    line -> System.err.println(line.replaceAll("\\p{Cc}", " ")));
            System.out.println("recordings: " + summary.recordings() + ", clips: " + summary.clips());
        }
        return 0;
    }
}
