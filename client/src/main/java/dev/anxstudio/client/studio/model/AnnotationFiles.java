package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.interchange.TrackLanguages;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.smil.PictureSize;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SmilResources;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotation files among those opened together. Files that one of them names, such as a presentation's slides
 * and texts, become part of it.
 */
public final class AnnotationFiles {
    /** A larger picture stays an address, since each edit of its clip would carry it. */
    private static final int MAX_EMBEDDED_BYTES = 2_000_000;

    private static final Map<String, String> PICTURE_TYPES = Map.of(
            "\u0089PNG", "image/png", "\u00FF\u00D8\u00FF", "image/jpeg", "GIF8", "image/gif", "RIFF", "image/webp");

    private final Map<String, byte[]> files;
    private final Map<String, MediaInfo> media;
    private final Problems problems;
    private final Set<String> included = new HashSet<>();

    /** An annotation file's name and the document read from it. */
    public record Read(String name, Document document) {
        /** A file's only track takes the language in a name like {@code film.de.srt}, unless the file states one. */
        public Read withLanguageOfName(Predicate<String> isLanguage) {
            List<ClipTrack> tracks = document.clipTracks();
            List<String> parts = Strings.split(FileNames.withoutExtension(name).replace('_', '-'), '.');
            String language =
                    parts.stream().skip(1).filter(isLanguage).findFirst().orElse("");
            if (language.isEmpty()
                    || tracks.size() != 1
                    || !TrackLanguages.common(document).isEmpty()) {
                return this;
            }
            return new Read(name, document.withTracks(List.of(tracks.get(0).withLang(language))));
        }
    }

    /** Takes the contents of the files that are not media, and what is known of those that are, each by name. */
    public AnnotationFiles(Map<String, byte[]> files, Map<String, MediaInfo> media, Problems problems) {
        this.files = files;
        this.media = media;
        this.problems = problems;
    }

    /**
     * Presentations come first.
     *
     * @throws InputException if a file is neither annotations, nor a picture, nor named by a presentation
     */
    public List<Read> read() {
        return read(name -> ReadSettings.DEFAULT, (name, trial) -> false);
    }

    /** As {@link #read()}, with settings for each file. One that {@code setAside} accepts is left out. */
    public List<Read> read(Function<String, ReadSettings> settings, BiPredicate<String, ImportTrial> setAside) {
        List<Read> documents = new ArrayList<>();
        files.forEach((name, bytes) -> {
            if (isPresentation(bytes)) {
                included.add(name);
                documents.add(new Read(name, withPictures(presentation(name, bytes))));
            }
        });
        files.forEach((name, bytes) -> {
            if (!included.contains(name) && pictureType(bytes).isEmpty()) {
                ImportTrial trial = ImportTrial.of(name, bytes, settings.apply(name));
                if (!setAside.test(name, trial)) {
                    documents.add(new Read(name, withPictures(accept(name, trial))));
                }
            }
        });
        return documents;
    }

    private Document accept(String name, ImportTrial trial) {
        if (trial.failure() != null) {
            throw trial.failure();
        }
        for (Problem problem : trial.context().problems().list()) {
            problems.inFile(name).warn(problem.location(), problem.message());
        }
        return trial.document();
    }

    private static boolean isPresentation(byte[] bytes) {
        try {
            return pictureType(bytes).isEmpty() && Smil.recognises(TextDecoder.decode(bytes, new Problems()));
        } catch (InputException notText) {
            return false;
        }
    }

    private Document presentation(String name, byte[] bytes) {
        Problems named = problems.inFile(name);
        SmilResources beside = new SmilResources() {
            @Override
            public @Nullable Rational length(String src) {
                MediaInfo info = media.get(ImportUri.fileName(src));
                return info == null ? null : info.end().minus(info.start());
            }

            @Override
            public @Nullable PictureSize size(String src) {
                MediaInfo info = media.get(ImportUri.fileName(src));
                return info == null
                        ? PictureSize.ofImage(files.getOrDefault(ImportUri.fileName(src), new byte[0]))
                        : new PictureSize(info.width(), info.height());
            }

            @Override
            public byte @Nullable [] content(String src) {
                included.add(ImportUri.fileName(src));
                return files.get(ImportUri.fileName(src));
            }
        };
        try {
            return Smil.toDocument(
                    Smil.read(bytes, SwitchPreferences.DEFAULT, named).schedule(beside, named), named);
        } catch (InputException e) {
            throw e.inFile(name);
        }
    }

    private Document withPictures(Document document) {
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            Clip.Image image = clip.image();
            String uri = image == null ? "" : dataUri(ImportUri.fileName(image.src()));
            clips.add(
                    image == null || uri.isEmpty()
                            ? clip
                            : clip.withImage(new Clip.Image(image.attributes(), uri, image.alt())));
        }
        return document.withClips(clips);
    }

    /** Empty unless a picture of this name is among the files. */
    private String dataUri(String name) {
        byte[] bytes = files.get(name);
        if (bytes == null || pictureType(bytes).isEmpty()) {
            return "";
        }
        if (bytes.length > MAX_EMBEDDED_BYTES) {
            problems.inFile(name).warn(Location.NONE, "a picture over 2 MB is not embedded: keep it beside the .anx");
            return "";
        }
        return "data:" + pictureType(bytes) + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }

    private static String pictureType(byte[] bytes) {
        String magic = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> type : PICTURE_TYPES.entrySet()) {
            if (magic.startsWith(type.getKey())) {
                return type.getValue();
            }
        }
        return "";
    }
}
