package dev.anxstudio.client.studio.model;

/** A range of the document's axis, in seconds. */
public record TimeRange(double start, double end) {
    /** The range between two times, whichever is first. */
    public static TimeRange between(double one, double other) {
        return new TimeRange(Math.min(one, other), Math.max(one, other));
    }

    public double length() {
        return end - start;
    }

    /** The start is inside, the end is not. */
    public boolean contains(double time) {
        return time >= start && time < end;
    }

    public double clamp(double time) {
        return Math.max(start, Math.min(end, time));
    }

    /** The least range that holds both. */
    public TimeRange union(TimeRange other) {
        return new TimeRange(Math.min(start, other.start), Math.max(end, other.end));
    }
}
