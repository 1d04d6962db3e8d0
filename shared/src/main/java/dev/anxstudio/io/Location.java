package dev.anxstudio.io;

/**
 * A place in a file: a line and column (from 1) in text, a byte offset (from 0) in media, or nowhere in particular.
 * A part that does not apply is 0 for line and column, and -1 for the offset.
 */
public record Location(int line, int column, long offset) {
    public static final Location NONE = new Location(0, 0, -1);

    public static Location at(int line, int column) {
        return new Location(line, column, -1);
    }

    public static Location atByte(long offset) {
        return new Location(0, 0, offset);
    }

    /** The form compilers use, such as {@code talk.cmml:3:7: message} or {@code talk.ogg: byte 58: message}. */
    public String describe(String file, String message) {
        if (line > 0) {
            return (file.isEmpty() ? "" : file + ":") + line + ":" + column + ": " + message;
        }
        return (file.isEmpty() ? "" : file + ": ") + (offset < 0 ? "" : "byte " + offset + ": ") + message;
    }
}
