package dev.anxstudio.io;

/**
 * A warning: something that did not stop a reader or writer, but that the user should know.
 *
 * @param violation whether the input breaks its format's rules, as opposed to being odd or losing detail
 */
public record Problem(String file, Location location, String message, boolean violation) {

    @Override
    public String toString() {
        return location.describe(file, message);
    }
}
