package dev.anxstudio.analysis;

/**
 * A clip as it is counted.
 *
 * @param value the one text of its track's kind, without white space at its ends
 * @param start in seconds from the start of the media
 */
public record CodedEvent(String clipKey, String value, double start, double end) {

    public double duration() {
        return end - start;
    }

    public boolean isPoint() {
        return end == start;
    }
}
