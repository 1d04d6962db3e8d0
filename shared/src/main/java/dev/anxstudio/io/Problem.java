package dev.anxstudio.io;

/**
 * Something a reader or writer got past, but the user should hear of.
 *
 * @param violation whether the input breaks its format's rules, as opposed to being odd or losing detail
 */
public record Problem(String file, Location location, String message, boolean violation) {

    @Override
    public String toString() {
        return location.describe(file, message);
    }
}
