package dev.anxstudio.server.project.broadcast;

/**
 * A link's headers, or some of its pages, as a range of a file.
 *
 * @param link the number of the segment that holds its headers
 * @param joinable whether a listener can begin with it, and then be shown the media from {@code start} on
 */
public record StoredSegment(int number, int link, String file, long position, int size, boolean joinable, long start) {
    public boolean isHeaders() {
        return number == link;
    }
}
