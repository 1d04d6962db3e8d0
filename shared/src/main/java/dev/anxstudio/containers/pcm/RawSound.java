package dev.anxstudio.containers.pcm;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Samples with no header, known by the media type that their import gives (RFC 3551 and 3190). */
public final class RawSound {
    private RawSound() {}

    /** Null if the type is none of raw sound. A {@code rate} parameter counts where there is no granule rate. */
    public static @Nullable Demuxer open(
            ByteSource source, String contentType, @Nullable Rational granuleRate, Problems problems) {
        String type = contentType.toLowerCase(Locale.ROOT).replace(" ", "") + ";";
        String name = type.substring(0, type.indexOf(';'));
        Pcm.Storage storage = switch (name) {
            case "audio/l8" -> Pcm.Storage.LITTLE_ENDIAN;
            case "audio/l16", "audio/l24" -> Pcm.Storage.BIG_ENDIAN;
            case "audio/pcma" -> Pcm.Storage.A_LAW;
            case "audio/pcmu", "audio/basic" -> Pcm.Storage.MU_LAW;
            default -> null;
        };
        if (storage == null) {
            return null;
        }
        long rate =
                granuleRate != null ? granuleRate.round() : parameter(type, "rate", storage.isCompanded() ? 8000 : 0);
        if (rate <= 0 || rate > Integer.MAX_VALUE) {
            throw InputException.malformed(
                    Location.NONE, "raw sound needs its sample rate; give its import a granulerate");
        }
        int bits = name.equals("audio/l8") ? 8 : name.equals("audio/l24") ? 24 : 16;
        Track track =
                PcmRun.track(Codec.PCM, new Track.Audio((int) rate, parameter(type, "channels", 1), bits, 0), problems);
        if (source.length() % Pcm.storedFrameSize(track, storage) != 0) {
            Omissions.truncated(source, problems);
        }
        return new PcmRun(source, track, storage, 0, source.length(), List.of());
    }

    private static int parameter(String type, String name, int absent) {
        int at = type.indexOf(";" + name + "=");
        if (at < 0) {
            return absent;
        }
        String value = type.substring(at + name.length() + 2, type.indexOf(';', at + 1));
        return (int) Math.min(Integer.MAX_VALUE, Rational.parse(value).floor());
    }
}
