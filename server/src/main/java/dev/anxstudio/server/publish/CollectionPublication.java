package dev.anxstudio.server.publish;

import dev.anxstudio.server.publish.delivery.PublicationVisibility;

/** A collection's page. Its title is its own, so that renaming the collection publishes nothing. */
public record CollectionPublication(String collection, String slug, String title, PublicationVisibility visibility) {
    /** What the addresses of these pages begin with. */
    public static final String PREFIX = "/c/";

    public String url(String base) {
        return base + PREFIX + slug;
    }

    /** An unlisted recording's address is a secret, so only a page whose own address is one gives it away. */
    public boolean showsUnlisted() {
        return visibility == PublicationVisibility.UNLISTED;
    }
}
