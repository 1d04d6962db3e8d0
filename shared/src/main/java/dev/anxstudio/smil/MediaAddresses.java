package dev.anxstudio.smil;

import dev.anxstudio.smil.MediaObject.Kind;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import java.util.List;
import java.util.Map;

/** Resolves a media object's address, and infers its kind from it. */
final class MediaAddresses {
    private static final Map<Kind, String> EXTENSIONS = Map.of(
            Kind.AUDIO, "aac aif aiff au axa flac m4a mka mp3 oga opus ra spx wav weba wma",
            Kind.VIDEO, "asf avi axv m4v mkv mov mpeg mpg ogv rv wmv",
            Kind.IMAGE, "avif bmp gif jpeg jpg png svg webp",
            Kind.TEXT, "htm html rt txt xhtml",
            Kind.TIMED_TEXT, "srt vtt",
            Kind.OTHER, "pdf rp smi smil swf");

    /** Containers that may hold sound alone, so that the element's name is the better guide. */
    private static final String AUDIO_OR_VIDEO = "anx mp4 ogg ogx rm webm";

    /** What neither the player nor a build can decode: RealMedia, Windows Media, Flash, AVI and MPEG-1 or -2 video. */
    private static final String UNDECODABLE_EXTENSIONS = "asf asx avi flv mpeg mpg ra ram rm rmvb rp rv swf wma wmv";

    private static final String UNDECODABLE_TYPES =
            "realmedia realaudio realvideo realpix x-ms- msvideo flash flv video/mpeg";

    private MediaAddresses() {}

    /** Applies the {@code base} property. A link within the presentation is left as it is. */
    static String resolve(String base, String reference) {
        if (base.isEmpty() || reference.isEmpty() || reference.startsWith("#") || hasScheme(reference)) {
            return reference;
        }
        String place = withoutQuery(base);
        int authority = place.indexOf("//");
        int path = authority < 0 ? 0 : (place + "/").indexOf('/', authority + 2);
        if (reference.startsWith("/")) {
            return place.substring(0, reference.startsWith("//") ? Math.max(0, authority) : path) + reference;
        }
        boolean onlyHost = authority >= 0 && path == place.length();
        return (onlyHost ? place + "/" : place.substring(0, place.lastIndexOf('/') + 1)) + reference;
    }

    static boolean hasScheme(String reference) {
        int colon = reference.indexOf(':');
        return colon > 0 && XmlNames.isName(reference.substring(0, colon));
    }

    static Kind kindOf(String element, String declaredType, String src) {
        String type = typeOf(declaredType, src);
        Kind named = switch (element) {
            case "audio" -> Kind.AUDIO;
            case "video" -> Kind.VIDEO;
            case "img" -> Kind.IMAGE;
            case "text", "textstream" -> Kind.TEXT;
            default -> src.isEmpty() ? Kind.TEXT : Kind.OTHER;
        };
        if (type.startsWith("text/vtt") || type.contains("subrip")) {
            return Kind.TIMED_TEXT;
        } else if (type.startsWith("text/")) {
            return Kind.TEXT;
        } else if (type.startsWith("image/")) {
            return Kind.IMAGE;
        } else if (type.startsWith("audio/") || type.startsWith("video/")) {
            return type.startsWith("audio/") ? Kind.AUDIO : Kind.VIDEO;
        }
        String extension = extensionOf(src);
        if (Strings.words(AUDIO_OR_VIDEO).contains(extension) || type.endsWith("ogg") || type.endsWith("annodex")) {
            return named == Kind.AUDIO ? Kind.AUDIO : Kind.VIDEO;
        }
        for (Map.Entry<Kind, String> entry : EXTENSIONS.entrySet()) {
            if (Strings.words(entry.getValue()).contains(extension)) {
                return entry.getKey();
            }
        }
        return type.isEmpty() ? named : Kind.OTHER;
    }

    /** Whether a media object is of a type that can be played, as far as its type and address tell. */
    static boolean isDecodable(String element, String declaredType, String src) {
        String type = typeOf(declaredType, src);
        for (String mark : Strings.words(UNDECODABLE_TYPES)) {
            if (type.contains(mark)) {
                return false;
            }
        }
        return kindOf(element, declaredType, src) != Kind.OTHER
                && !Strings.words(UNDECODABLE_EXTENSIONS).contains(extensionOf(src))
                && !List.of("rtsp:", "pnm:", "mms:").contains(Ascii.lower(src.substring(0, src.indexOf(':') + 1)));
    }

    /** Whether a text object is HTML or RealText. */
    static boolean isMarkup(MediaObject media) {
        String type = typeOf(media.type(), media.src());
        return type.isEmpty()
                ? List.of("htm", "html", "xhtml", "rt").contains(extensionOf(media.src()))
                : type.contains("html") || type.contains("realtext");
    }

    private static String typeOf(String declaredType, String src) {
        return declaredType.isEmpty() && DataUris.is(src) ? DataUris.type(src) : Ascii.lower(declaredType);
    }

    private static String extensionOf(String src) {
        String path = withoutQuery(src);
        return DataUris.is(src) ? "" : Ascii.lower(path.substring(path.lastIndexOf('.') + 1));
    }

    /** The address up to its query or its fragment. */
    private static String withoutQuery(String address) {
        return address.substring(0, (address.replace('#', '?') + "?").indexOf('?'));
    }
}
