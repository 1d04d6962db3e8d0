package dev.anxstudio.containers.format;

/**
 * One of the names under which a container's files are saved and served.
 *
 * @param extension in lower case, without its dot
 * @param annodex whether such a file holds annotations as well as media
 */
public record FileType(String extension, String mediaType, boolean annodex) {
    public FileType(String extension, String mediaType) {
        this(extension, mediaType, false);
    }
}
