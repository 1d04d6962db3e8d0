package dev.anxstudio.server.http;

/**
 * The sizes and rates that an operator can set.
 *
 * @param uploadBytes of one media file
 * @param reserveBytes of the disk, which uploads leave free so that edits can still be saved
 * @param bodyBytes of an annotation file, another request body or a socket message
 * @param clips in one project
 * @param comments in one project
 * @param connections to one project, on each node
 * @param requestsPerSecond to the API from one person or address, and messages on one socket
 * @param signInsPerMinute failed attempts at a password or a link, from one address or for one username
 * @param trashDays that a project stays in the trash
 */
public record Limits(
        long uploadBytes,
        long reserveBytes,
        int bodyBytes,
        int clips,
        int comments,
        int connections,
        int requestsPerSecond,
        int signInsPerMinute,
        int trashDays) {}
