package dev.anxstudio.server.crawl;

import java.time.Duration;
import java.util.List;

/**
 * How far a crawl may go.
 *
 * @param depth how many links from the first address
 * @param pages how many requests, those for robots.txt included
 * @param bytes the most that is read of one reply
 * @param hosts those that may be visited besides the first address's, each with or without a port
 */
public record CrawlLimits(int depth, int pages, int bytes, Duration time, List<String> hosts, boolean anyHost) {}
