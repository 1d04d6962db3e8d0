package dev.anxstudio.server.crawl;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a crawl's requests. Each one, a redirect too, must be within the limits and allowed by robots.txt. */
final class Fetcher {
    private static final String AGENT = "anx-crawler";
    private static final int MAX_REDIRECTS = 5;
    private static final int MAX_WAIT_MILLIS = 15_000;
    private static final int MAX_ROBOTS_BYTES = 512 << 10;

    private final CrawlLimits limits;
    private final String home;
    private final long deadline;
    private final Map<String, BaseRobotRules> robots = new HashMap<>();
    private final SimpleRobotRulesParser robotsParser = new SimpleRobotRulesParser();
    private int requests;

    /** A reply, from the address that redirects led to. The body is empty if its type was not wanted. */
    record Reply(URI address, int status, String type, byte[] body) {}

    /** Why an address was not fetched. */
    static final class Skipped extends Exception {
        private static final long serialVersionUID = 1L;

        Skipped(String reason) {
            super(reason);
        }
    }

    Fetcher(URI start, CrawlLimits limits) {
        this.limits = limits;
        this.home = hostOf(start);
        this.deadline = System.nanoTime() + limits.time().toNanos();
    }

    /** Why no more can be fetched; null while more can. */
    @Nullable
    String exhausted() {
        if (requests >= limits.pages()) {
            return "the limit of " + limits.pages() + " requests is reached";
        }
        return millisLeft() <= 0 ? "the limit of " + limits.time().toSeconds() + " s is reached" : null;
    }

    boolean mayVisit(URI address) {
        if (!isWeb(address)) {
            return false;
        }
        String host = hostOf(address);
        return limits.anyHost()
                || host.equals(home)
                || limits.hosts().stream()
                        .anyMatch(it -> it.equalsIgnoreCase(host) || it.equalsIgnoreCase(address.getHost()));
    }

    private static boolean isWeb(URI address) {
        return LinkResolver.isWeb(address.toString()) && address.getHost() != null;
    }

    /** Fetches an address, and reads the body only if its type is wanted. */
    Reply get(URI address, String accept, Predicate<String> wanted) throws Skipped {
        return follow(address, accept, wanted, true);
    }

    private Reply follow(URI first, String accept, Predicate<String> wanted, boolean obeyRobots) throws Skipped {
        URI address = first;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            // RFC 9309, 2.3.1.2: robots.txt is followed to any host, and its rules hold for the first.
            if (obeyRobots ? !mayVisit(address) : !isWeb(address)) {
                throw new Skipped("it leads to another host");
            }
            if (obeyRobots) {
                obeyRobots(address);
            }
            HttpURLConnection connection = connect(address, accept);
            try {
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status / 100 != 3 || location == null) {
                    String type = String.valueOf(connection.getContentType()).toLowerCase(Locale.ROOT);
                    boolean read = status == HttpURLConnection.HTTP_OK && wanted.test(type);
                    return new Reply(address, status, type, read ? body(connection, !obeyRobots) : new byte[0]);
                }
                address = address.resolve(location.replace(" ", "%20"));
            } catch (IOException | IllegalArgumentException e) {
                throw new Skipped(String.valueOf(e.getMessage()));
            } finally {
                connection.disconnect();
            }
        }
        if (obeyRobots) {
            throw new Skipped("it redirects too often");
        }
        // The same section lets a robots.txt that is never reached count as absent.
        return new Reply(first, HttpURLConnection.HTTP_NOT_FOUND, "", new byte[0]);
    }

    private HttpURLConnection connect(URI address, String accept) throws Skipped {
        String exhausted = exhausted();
        if (exhausted != null) {
            throw new Skipped(exhausted);
        }
        requests++;
        try {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            int wait = (int) Math.max(1, Math.min(MAX_WAIT_MILLIS, millisLeft()));
            connection.setConnectTimeout(wait);
            connection.setReadTimeout(wait);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("User-Agent", AGENT);
            connection.setRequestProperty("Accept", accept);
            // Otherwise the JDK would read an unwanted body to its end, to use the connection again.
            connection.setRequestProperty("Connection", "close");
            return connection;
        } catch (IOException | IllegalArgumentException e) {
            throw new Skipped(String.valueOf(e.getMessage()));
        }
    }

    /** Of a long robots.txt, the whole lines within the limit are used (RFC 9309, 2.5). */
    private byte[] body(HttpURLConnection connection, boolean isRobots) throws IOException, Skipped {
        int limit = isRobots ? MAX_ROBOTS_BYTES : limits.bytes();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[16 << 10];
        InputStream stream = connection.getInputStream();
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            body.write(buffer, 0, count);
            if (body.size() > limit && isRobots) {
                byte[] bytes = body.toByteArray();
                int end = limit;
                while (end > 0 && bytes[end] != '\n' && bytes[end] != '\r') {
                    end--;
                }
                return Arrays.copyOf(bytes, end);
            } else if (body.size() > limit) {
                throw new Skipped("it is larger than " + limit + " bytes");
            }
            if (millisLeft() <= 0) {
                throw new Skipped("the time ran out");
            }
        }
        return body.toByteArray();
    }

    private void obeyRobots(URI address) throws Skipped {
        URI file = address.resolve("/robots.txt");
        BaseRobotRules rules = robots.get(file.toString());
        if (rules == null) {
            // A robots.txt that cannot be fetched disallows the whole site, and is not requested again.
            robots.put(file.toString(), robotsParser.failedFetch(HttpURLConnection.HTTP_UNAVAILABLE));
            Reply reply = follow(file, "text/plain", any -> true, false);
            rules = reply.status == HttpURLConnection.HTTP_OK
                    ? robotsParser.parseContent(file.toString(), reply.body, reply.type, List.of(AGENT))
                    : robotsParser.failedFetch(
                            reply.status / 100 == 2 ? HttpURLConnection.HTTP_NOT_FOUND : reply.status);
            robots.put(file.toString(), rules);
        }
        if (!rules.isAllowed(address.toString())) {
            throw new Skipped("robots.txt does not allow it");
        }
        try {
            Thread.sleep(Math.max(0, Math.min(rules.getCrawlDelay(), millisLeft())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Skipped("interrupted");
        }
    }

    private long millisLeft() {
        return (deadline - System.nanoTime()) / 1_000_000;
    }

    /** With its port, unless that is the scheme's own; so a site's move from http to https stays on it. */
    private static String hostOf(URI address) {
        boolean usual = address.getPort() < 0 || address.getPort() == ("https".equals(address.getScheme()) ? 443 : 80);
        return String.valueOf(address.getHost()).toLowerCase(Locale.ROOT) + (usual ? "" : ":" + address.getPort());
    }
}
