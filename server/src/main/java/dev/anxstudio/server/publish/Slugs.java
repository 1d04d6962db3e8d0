package dev.anxstudio.server.publish;

import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The last segment of a publication's address. */
final class Slugs {
    static final String RULE = "1 to 80 small letters, digits and hyphens";

    private static final int MAX_TITLE_PART = 50;
    private static final int RANDOM_BYTES = 10;

    private Slugs() {}

    static boolean isValid(String slug) {
        return slug.matches("[a-z0-9][a-z0-9-]{0,79}");
    }

    /** The slug in a request; null if it leaves the choice to the server. */
    static @Nullable String requested(@Nullable String field) {
        String slug = Objects.requireNonNullElse(field, "").strip();
        if (!slug.isEmpty() && !isValid(slug)) {
            throw HttpError.badRequest("\"slug\" must be " + RULE);
        }
        return slug.isEmpty() ? null : slug;
    }

    /** A free slug from a title. One that is not public gets an ending that cannot be guessed. */
    static String propose(String title, PublicationVisibility visibility, Predicate<String> taken) {
        String words = Normalizer.normalize(title.toLowerCase(Locale.ROOT).replace("ß", "ss"), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}|['’]", "")
                .replaceAll("[^a-z0-9]+", "-");
        String stem =
                words.substring(0, Math.min(words.length(), MAX_TITLE_PART)).replaceAll("^-|-$", "");
        stem = stem.isEmpty() ? "recording" : stem;
        if (visibility != PublicationVisibility.PUBLIC) {
            return stem + "-" + HexFormat.of().formatHex(Secrets.randomBytes(RANDOM_BYTES));
        }
        String slug = stem;
        for (int number = 2; taken.test(slug); number++) {
            slug = stem + "-" + number;
        }
        return slug;
    }
}
