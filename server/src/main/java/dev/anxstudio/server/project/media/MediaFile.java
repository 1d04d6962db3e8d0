package dev.anxstudio.server.project.media;

import java.nio.file.Path;

/**
 * A stored original, as one project knows it. The file at {@code path} never changes.
 *
 * @param hash SHA-256 of the content, in hexadecimal
 */
public record MediaFile(String name, String hash, long size, Path path) {}
