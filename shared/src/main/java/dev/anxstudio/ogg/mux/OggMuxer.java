package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plain Ogg, for players that know nothing of Annodex. It takes only the codecs that have a mapping of their own. */
public final class OggMuxer implements Muxer {
    private static final List<Codec> SOUND = List.of(Codec.VORBIS, Codec.OPUS, Codec.FLAC, Codec.SPEEX);
    private static final List<Codec> ALL =
            List.of(Codec.THEORA, Codec.VP8, Codec.VORBIS, Codec.OPUS, Codec.FLAC, Codec.SPEEX);

    private final String extension;
    private final List<Codec> codecs;

    private OggMuxer(String extension, List<Codec> codecs) {
        this.extension = extension;
        this.codecs = codecs;
    }

    /** The muxer for a file name extension, without its dot; null if that is not one of Ogg's. */
    public static @Nullable OggMuxer forExtension(String extension) {
        return switch (extension) {
            case "ogg", "ogv", "ogx" -> new OggMuxer(extension, ALL);
            case "oga" -> new OggMuxer(extension, SOUND);
            case "opus" -> new OggMuxer(extension, List.of(Codec.OPUS));
            case "spx" -> new OggMuxer(extension, List.of(Codec.SPEEX));
            default -> null;
        };
    }

    @Override
    public void write(Demuxer media, ByteSink sink, Problems problems) {
        Plan.Builder plan = new Plan.Builder();
        plan(media, new SerialNumbers(), plan, problems);
        plan.build().writeTo(sink);
    }

    /** Whether a link can be copied page for page, which keeps its tags and subtitles. */
    public boolean canCopy(OggLink link) {
        for (LogicalStream stream : link.streams()) {
            Track track = stream.mapping().track();
            boolean fits = track == null ? codecs.equals(ALL) : codecs.contains(track.codec());
            fits &= track == null || !isCropped(track);
            if (!stream.isAnnotations() && (!fits || stream.offset() != 0 || stream.presentationEnd() != null)) {
                return false;
            }
        }
        return link.extent().start().signum() == 0 && !link.denseStreams().isEmpty();
    }

    /** Adds one link of the pages that are copied from those that it {@link #canCopy}. */
    public void planCopy(List<PageSource> copies, SerialNumbers serials, Plan.Builder output) {
        if (copies.size() == 1) {
            plan(copies.get(0), Rational.ZERO, serials, output);
            return;
        }
        LinkWriter.plan(
                Fishead.of(SkeletonFlavour.SKELETON_4, Timeline.DEFAULT, Rational.ZERO), copies, serials, output);
    }

    /** Adds a link. What lies before time 0 comes before Skeleton's presentation time. */
    public void plan(Demuxer media, SerialNumbers serials, Plan.Builder output, Problems problems) {
        Demuxer fitting = TrimmedSound.of(Excerpt.ofTracks(media, track -> fits(track, problems)));
        if (fitting.tracks().isEmpty()) {
            throw misfit(media.tracks().get(0));
        }
        Rational lead = PackedPageSource.of(fitting, Rational.ZERO).lead();
        List<Chapter> chapters = DescribedMedia.later(media.chapters(), lead);
        plan(PackedPageSource.of(fitting, lead).withComments(media.tags(), chapters, problems), lead, serials, output);
    }

    /** Simple players expect a sound file to begin with its codec's header, so one stream alone gets no Skeleton. */
    private void plan(PageSource pageSource, Rational presentationTime, SerialNumbers serials, Plan.Builder output) {
        LogicalStream first = pageSource.streams().get(0);
        boolean bare = pageSource.streams().size() == 1
                && first.mapping().kind() == Mapping.Kind.AUDIO
                && first.mapping().track() != null;
        SkeletonFlavour flavour = bare ? SkeletonFlavour.PLAIN : SkeletonFlavour.SKELETON_4;
        LinkWriter.plan(Fishead.of(flavour, Timeline.DEFAULT, presentationTime), List.of(pageSource), serials, output);
    }

    private boolean fits(Track track, Problems problems) {
        if (track.codec().isVideo() && !codecs.equals(ALL)) {
            problems.warn(Location.NONE, "the video is left out, because a ." + extension + " file holds only sound");
            return false;
        }
        if (!codecs.contains(track.codec())) {
            throw misfit(track);
        }
        if (isCropped(track)) {
            throw InputException.unsupported(
                    Location.NONE,
                    "a ." + extension + " file would show the edges that this picture hides; write .mkv instead");
        }
        return true;
    }

    private static boolean isCropped(Track track) {
        return track.format() instanceof Track.Video video && video.crop().hidesAny();
    }

    private InputException misfit(Track track) {
        String better = track.codec() == Codec.PCM || track.codec() == Codec.PCM_FLOAT ? ".wav" : ".mp4 or .mkv";
        return InputException.unsupported(
                Location.NONE,
                track.codec().label() + " does not fit in a ." + extension + " file; write " + better + " instead");
    }
}
