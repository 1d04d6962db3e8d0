package dev.anxstudio.annotations.format;

import java.util.List;

/**
 * What a format is called by commands, menus, file systems and HTTP.
 *
 * @param name selects it, as in {@code --to vtt}; in lower case
 * @param label what menus and warnings call it, such as {@code WebVTT captions}
 * @param extension the usual one, without a leading dot
 * @param contentType the media type, without parameters
 * @param aliases further names and extensions, in lower case
 */
public record FormatNames(String name, String label, String extension, String contentType, List<String> aliases) {}
