package dev.anxstudio.server.publish.delivery;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.BufferedSource;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.TemporalQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One version of a public recording. It never changes, so a download that holds it stays consistent, and any thread
 * may use it. Its files stay open until nothing refers to it any more.
 */
public final class PublishedRecording {
    /** Another release may lay the same recording out differently. */
    static final String RELEASE =
            String.valueOf(PublishedRecording.class.getPackage().getImplementationVersion());

    private final RecordingSpec spec;
    private final String version;
    private final MediaCache cache;
    private final Lazy<Document> document = new Lazy<>(this::readDocument);
    private final Lazy<ByteSource> annodex = new Lazy<>(this::assemble);
    private final Lazy<ByteSource> playable = new Lazy<>(this::choosePlayable);
    private final Lazy<MediaSummary> summary = new Lazy<>(() -> MediaSummary.of(openMedia()));
    private final Lazy<List<MediaSummary>> parts = new Lazy<>(() -> MediaSummary.ofParts(openMedia()));

    /** This recording limited to some tracks, kept so that each range of one does not plan its file again. */
    private final Cache<String, PublishedRecording> variants =
            Caffeine.newBuilder().maximumSize(8).softValues().build();

    PublishedRecording(RecordingSpec spec, String version, MediaCache cache) {
        this.spec = spec;
        this.version = version;
        this.cache = cache;
    }

    /** Without a leading slash or an extension, and not escaped: {@code p/talk}. */
    public String path() {
        return spec.path();
    }

    /** Changes whenever any of its forms does. */
    public String version() {
        return version;
    }

    public PublicationVisibility visibility() {
        return spec.visibility();
    }

    /** Whether it may show in public lists and in search engines. */
    public boolean isListed() {
        return visibility() == PublicationVisibility.PUBLIC;
    }

    public long modifiedMillis() {
        return spec.modifiedMillis();
    }

    public boolean hasMedia() {
        return !spec.sources().isEmpty();
    }

    /** Its annotations. They have no imports, which could reveal the server's paths. */
    public Document document() {
        return document.get();
    }

    /** Its title, or else its name. */
    public String title() {
        String title = document().head().title().text();
        return title.isBlank() ? path().substring(path().lastIndexOf('/') + 1) : title;
    }

    public MediaSummary summary() {
        return summary.get();
    }

    /** A summary of each link of its chain; none if it has no media. */
    public List<MediaSummary> parts() {
        return hasMedia() ? parts.get() : List.of();
    }

    /** All of it as Annodex. The first call reads the media through, and may repack it into the cache. */
    public ByteSource annodex() {
        return annodex.get();
    }

    /**
     * The same media with other annotations.
     *
     * @param variant tells them from all others that this recording may be given
     */
    PublishedRecording withDocument(Document other, String variant) {
        RecordingSpec changed = new RecordingSpec(
                spec.path(),
                spec.documentVersion() + variant,
                other,
                spec.sources(),
                spec.visibility(),
                spec.modifiedMillis());
        return variants.get(
                variant, absent -> new PublishedRecording(changed, RecordingSpec.digest(version + variant), cache));
    }

    /** For one thread: its Annodex form, opened. */
    Recording openAnnodex() {
        return open(annodex());
    }

    /** For one thread: its media on the document's axis, from the original where that is simpler. */
    Recording openMedia() {
        return open(playable.get());
    }

    /** The intervals that a query means, clamped to the recording if that is known. */
    List<Interval> resolve(TemporalQuery query, @Nullable Recording recording) {
        List<Interval> asked = query instanceof TemporalQuery.ById || recording == null
                ? Schedule.of(document()).resolve(query)
                : query.resolve(
                        spec.document() == null
                                ? recording.timeline()
                                : document().timeline(),
                        id -> null);
        return recording == null ? asked : recording.clamp(asked);
    }

    private static Recording open(ByteSource source) {
        return Recording.open(new BufferedSource(source, 32 << 10, 8), new Problems());
    }

    private Document readDocument() {
        Document stated = spec.document() == null ? openMedia().document() : spec.document();
        return stated.withStream(stated.stream().withImports(List.of()));
    }

    private ByteSource choosePlayable() {
        Document stated = spec.document();
        RecordingSpec.Source first = requireMedia().get(0);
        if (spec.sources().size() == 1 && (stated == null || first.isPlain(stated.timeline()))) {
            FileSource original = FileSource.open(first.file());
            Recording recording = open(original);
            boolean inPlace = stated == null
                    || (recording.timeline().basetime().equals(stated.timeline().basetime())
                            && (first.element().start() == null
                                    || recording
                                            .extent()
                                            .start()
                                            .equals(stated.timeline().basetime())));
            if (inPlace && !(first.privateText() && recording.parts().stream().anyMatch(Part::hasTextInPages))) {
                return original;
            }
            original.close();
        }
        return annodex();
    }

    private ByteSource assemble() {
        List<Import> imports = new ArrayList<>();
        List<SharedSource> originals = new ArrayList<>();
        for (RecordingSpec.Source source : requireMedia()) {
            imports.add(source.element().withSrc(imports.size() + 1 + source.selection()));
            originals.add(new SharedSource(FileSource.open(source.file())));
        }
        if (spec.document() == null && openMedia().isAnnodex()) {
            return originals.get(0).file();
        }
        String key = spec.mediaVersion();
        Plan direct = cache.has(key) ? null : plan(document(), imports, originals);
        if (direct != null && direct.isRandomAccess()) {
            originals.forEach(SharedSource::share);
            return direct;
        }
        Document bare = Document.EMPTY.withStream(document().stream());
        SharedSource packed = new SharedSource(cache.open(key, () -> plan(bare, imports, originals)));
        originals.forEach(original -> original.file().close());
        Plan plan = plan(document(), List.of(Import.of("1")), List.of(packed));
        packed.share();
        return plan;
    }

    /** Each {@code src} is the number of its file, so that no error can name a path. */
    private Plan plan(Document document, List<Import> imports, List<SharedSource> files) {
        Document numbered = document.withStream(document.stream().withImports(imports));
        Function<String, ByteSource> open = src -> files.get(Integer.parseInt(src.replaceFirst("\\D.*", "")) - 1);
        return spec.sources().stream().anyMatch(RecordingSpec.Source::privateText)
                ? Annodex.buildWithoutOwnText(numbered, open, AnnodexVersion.V3, new Problems())
                : Annodex.build(numbered, open, AnnodexVersion.V3, new Problems());
    }

    private List<RecordingSpec.Source> requireMedia() {
        if (!hasMedia()) {
            throw InputException.notFound("these annotations have no media on this server");
        }
        return spec.sources();
    }

    /** A value that is made when first wanted. A failure is not kept. */
    private static final class Lazy<T> {
        private final Supplier<T> supplier;
        private @Nullable T value;

        Lazy(Supplier<T> supplier) {
            this.supplier = supplier;
        }

        synchronized T get() {
            if (value == null) {
                value = supplier.get();
            }
            return value;
        }
    }
}
