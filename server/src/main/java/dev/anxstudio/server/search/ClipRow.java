package dev.anxstudio.server.search;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A clip as the index holds it. The recording's own title and metadata make one more row, with an empty key.
 *
 * @param speaker the participant of its track; empty if there is none
 * @param body its text, link text and metadata, a line each. On a track of no stated kind, all descriptions and captions
 * @param image absolute, or relative to this server; empty if there is none
 * @param target the path of the recording that it links to, as {@link ClipOrigin#address} spells it; empty if none
 * @param targetHost where that recording is; empty for this server
 */
record ClipRow(
        String key,
        String id,
        String track,
        String speaker,
        double start,
        @Nullable Double end,
        String title,
        String body,
        String image,
        String target,
        String targetHost) {
    /** Stands for this server while URIs are resolved, since its name differs from request to request. */
    static final String HERE = "http://here.invalid";

    private static final int MAX_IMAGE_LENGTH = 200_000;
    private static final int MAX_TARGET_LENGTH = 500;

    private static final Pattern RECORDING = Pattern.compile(
            "https?://([^/?#]+)(?:/[^?#]*?)??/((?:p|media)/[^?#]+?)(?:/embed|\\.[A-Za-z0-9]{2,8})?(?:[?#].*)?");

    static List<ClipRow> of(Document document, ClipOrigin origin) {
        boolean remote = origin.kind() == ClipOrigin.Kind.CRAWLED;
        LinkResolver links = new LinkResolver(
                document, remote ? origin.address() : new PublicAddress(HERE, origin.address()).file("anx"));
        Timeline timeline = document.timeline();
        List<ClipRow> rows = new ArrayList<>();
        String about = lines(document.head().metas().stream().map(Meta::content).toList());
        String title = clean(document.head().title().text());
        rows.add(new ClipRow("", "", "", "", timeline.basetime().toDouble(), null, title, about, "", "", ""));
        TrackRoles roles = new TrackRoles(document);
        for (Clip clip : document.clips()) {
            boolean shown =
                    origin.kind() == ClipOrigin.Kind.PROJECT || roles.of(clip.track()) != TrackRoles.Role.HIDDEN;
            if (shown && timeline.canPlace(clip.start())) {
                rows.add(of(clip, roles, timeline, links));
            }
        }
        return rows;
    }

    private static ClipRow of(Clip clip, TrackRoles roles, Timeline timeline, LinkResolver links) {
        List<String> texts = new ArrayList<>();
        if (roles.source(clip.track()).kind() == null) {
            clip.descriptions().forEach(description -> texts.add(description.text()));
            texts.add(clip.caption() == null ? "" : clip.caption().text());
        } else {
            texts.add(roles.text(clip));
        }
        texts.add(clip.anchor() == null ? "" : clip.anchor().text());
        texts.add(clip.image() == null ? "" : clip.image().alt());
        clip.metas().forEach(meta -> texts.add(meta.content()));
        String image = clip.image() == null ? "" : links.image(clip.image().src());
        Matcher target = RECORDING.matcher(
                clip.anchor() == null ? "" : links.href(clip.anchor().href()));
        boolean linked = target.regionEnd() < MAX_TARGET_LENGTH && target.matches();
        Timestamp end = clip.end();
        return new ClipRow(
                clip.key(),
                clean(clip.id()),
                clean(clip.track()),
                clean(roles.speaker(clip.track())),
                timeline.seconds(clip.start()).toDouble(),
                end == null || !timeline.canPlace(end)
                        ? null
                        : timeline.seconds(end).toDouble(),
                clean(clip.attributes().title()),
                lines(texts),
                image.length() > MAX_IMAGE_LENGTH
                        ? ""
                        : clean(image.startsWith(HERE) ? image.substring(HERE.length()) : image),
                linked ? clean(PercentEncoding.decode(target.group(2))) : "",
                linked && !HERE.endsWith("//" + target.group(1))
                        ? clean(target.group(1).toLowerCase(Locale.ROOT))
                        : "");
    }

    /** Changes whenever the row does. */
    long digest() {
        long hash = 0xCBF29CE484222325L;
        for (String text : List.of(id, track, speaker, start + "/" + end, title, body, image, target, targetHost)) {
            for (int i = 0; i < text.length(); i++) {
                hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
            }
            hash = (hash ^ 0x10000) * 0x100000001B3L;
        }
        return hash;
    }

    /** PostgreSQL cannot store a NUL. */
    static String clean(String text) {
        return text.replace('\0', ' ');
    }

    private static String lines(List<String> texts) {
        return clean(texts.stream().filter(text -> !text.isBlank()).collect(Collectors.joining("\n")));
    }
}
