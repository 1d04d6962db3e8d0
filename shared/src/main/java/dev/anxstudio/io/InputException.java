package dev.anxstudio.io;

/** Input that cannot be used. Its message names the cause and the place, and is fit to show to a user as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the input cannot be used. */
    public enum Kind {
        /** It breaks the rules of its format. */
        MALFORMED,
        /** It may be correct, but is of a kind that is not handled. */
        UNSUPPORTED,
        /** It is past a stated limit. */
        OVER_LIMIT,
        /** It asks for a clip, a time or a file that is not there. */
        NOT_FOUND
    }

    private final Kind kind;
    private final String file;
    private final transient Location location;
    private final String reason;

    private InputException(Kind kind, String file, Location location, String reason) {
        super(location.describe(file, reason));
        this.kind = kind;
        this.file = file;
        this.location = location;
        this.reason = reason;
    }

    public static InputException malformed(Location location, String reason) {
        return new InputException(Kind.MALFORMED, "", location, reason);
    }

    public static InputException unsupported(Location location, String reason) {
        return new InputException(Kind.UNSUPPORTED, "", location, reason);
    }

    public static InputException overLimit(Location location, String reason) {
        return new InputException(Kind.OVER_LIMIT, "", location, reason);
    }

    public static InputException notFound(String reason) {
        return new InputException(Kind.NOT_FOUND, "", Location.NONE, reason);
    }

    /** This error with a file name, unless it has one. */
    public InputException inFile(String name) {
        return file.isEmpty() ? new InputException(kind, name, location, reason) : this;
    }

    /** This error with a place, unless it has one. */
    public InputException at(Location place) {
        return location.equals(Location.NONE) ? new InputException(kind, file, place, reason) : this;
    }

    public Kind kind() {
        return kind;
    }

    public Location location() {
        return location;
    }

    /** The message without the file and the place. */
    public String reason() {
        return reason;
    }
}
