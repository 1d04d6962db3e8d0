package dev.anxstudio.annotations.eaf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.Draft;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EafTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "everything",
                "hierarchy",
                "flat-silent-loss",
                "offset-two-media",
                "relative-file-url",
                "absolute-only"
            })
    void comesBackWholeByEveryRoute(String name) throws Exception {
        checkRoutes(fixture(name), name);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "ANX_CORPUS", matches = ".+")
    void otherPeoplesFilesComeBackWhole() throws Exception {
        try (var files = Files.newDirectoryStream(Path.of(System.getenv("ANX_CORPUS"), "eaf"), "*.eaf")) {
            for (Path file : files) {
                checkRoutes(Files.readAllBytes(file), file.toString());
            }
        }
    }

    @Test
    void overlappingAnnotationsGoBackToTheirTier() throws Exception {
        String overlapping = text(fixture("everything")).replace("TIME_VALUE=\"1200\"", "TIME_VALUE=\"900\"");
        checkRoutes(overlapping.getBytes(StandardCharsets.UTF_8), "overlapping");
    }

    @Test
    void theMediumInUseGivesTheOffset() throws Exception {
        Document document = read(fixture("offset-two-media"));
        assertThat(document.clips().get(0).start().value()).isEqualTo(Rational.of(5));
        Document sound = LinkedMedia.use(
                document, Map.of(LinkedMedia.match(document, "D:\\copy\\REC.wav"), "rec.wav"), new Problems());
        assertThat(sound.clips().get(0).start().value()).isEqualTo(Rational.of(1));
        assertThat(new EafDom(write(sound, "eaf")).facts(false))
                .isEqualTo(new EafDom(fixture("offset-two-media")).facts(false));
        assertThat(LinkedMedia.of(read(fixture("absolute-only"))).get(0).addresses())
                .contains("rec.wav");
        assertThat(read(fixture("relative-file-url")).stream().imports()).containsExactly(Import.of("rec.wav"));
        assertThat(LinkedMedia.match(read(fixture("everything")), "day 1.mp4").originMillis())
                .isEqualTo(400);
    }

    @Test
    void tracksThatNeverWereTiersSurvive() throws Exception {
        ClipTrack talk = ClipTrack.named("talk")
                .withKind(Kind.CHAPTERS)
                .withLang("en")
                .withColour("#112233")
                .withHidden(true);
        ClipTrack code =
                ClipTrack.named("code").withParent("talk", Relation.ASSOCIATION).withVocabulary("acts");
        Vocabulary.Entry entry =
                Vocabulary.Entry.of("ask").withKey("a").withColour("#445566").withPoint(true);
        byte[] file = write(
                Document.EMPTY
                        .withTracks(List.of(talk, code))
                        .withVocabularies(List.of(Vocabulary.of("acts", List.of(entry)))),
                "eaf");
        new EafDom(file).checkRules();
        Document back = AnnotationFormats.read(file, "template.etf", new Problems());
        assertThat(back.clipTracks())
                .map(track -> track.withExtra(EafExtras.ELEMENTS, ""))
                .containsExactly(talk, code);
        assertThat(back.vocabulary("acts").entries().get(0).withExtra(EafExtras.ELEMENTS, ""))
                .isEqualTo(entry);
    }

    @Test
    void nothingRemainsOfTracksThatAreLeftOut() throws Exception {
        Document only = TrackFilter.only(read(fixture("everything")), List.of("words"));
        assertThat(text(write(only, "cmml")))
                .doesNotContain("speech", "classes", "gesture", "startles", "click", "divided");
        new EafDom(write(only, "eaf")).checkRules();
    }

    @Property(seed = "1", tries = 150)
    void anyEditsGiveAValidFileWithAllTheText(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Document document = read(fixture("everything"));
        for (int i = random.nextInt(10); i >= 0 && !document.clips().isEmpty(); i--) {
            document = edited(document, random, "new" + i);
        }
        EafDom file = new EafDom(write(document, "eaf"));
        file.checkRules();
        assertThat(file.values().stream().filter(value -> !value.isEmpty()))
                .containsExactlyInAnyOrderElementsOf(document.clips().stream()
                        .map(Clip::text)
                        .filter(value -> !value.isEmpty())
                        .toList());
    }

    /** One change, which unlike an editor's takes no care of the relations. */
    private static Document edited(Document document, Random random, String fresh) {
        List<Clip> clips = new ArrayList<>(document.clips());
        List<ClipTrack> tracks = new ArrayList<>(document.clipTracks());
        int at = random.nextInt(clips.size());
        int row = random.nextInt(tracks.size());
        Clip clip = clips.get(at);
        ClipTrack track = tracks.get(row);
        String other = tracks.get(random.nextInt(tracks.size())).name();
        int start = random.nextInt(20);
        switch (random.nextInt(10)) {
            case 0 -> clips.remove(at);
            case 1 -> clips.add(clip.withKey(fresh));
            case 2 -> clips.set(at, clip.withDescription(fresh));
            case 3 -> clips.set(at, clip.withTrack(other));
            case 4 ->
                clips.set(
                        at,
                        clip.withTimes(
                                Timestamp.of(Rational.of(start, 10)),
                                Timestamp.of(Rational.of(start + random.nextInt(6), 10))));
            case 5 ->
                tracks.set(
                        row,
                        track.withParent(
                                random.nextBoolean() ? other : track.parent(), Relation.values()[random.nextInt(4)]));
            case 6 ->
                tracks.set(
                        row,
                        track.withVocabulary(random.nextBoolean() ? "classes" : "")
                                .withLang("en"));
            case 7 -> {
                tracks.set(row, track.withName(fresh));
                tracks.replaceAll(
                        one -> one.parent().equals(track.name()) ? one.withParent(fresh, one.relation()) : one);
                clips.replaceAll(one -> one.track().equals(track.name()) ? one.withTrack(fresh) : one);
            }
            case 8 -> {
                return document.withVocabularies(document.vocabularies().stream()
                        .map(one -> one.withEntries(List.of(Vocabulary.Entry.of("verb"), Vocabulary.Entry.of(fresh))))
                        .toList());
            }
            default -> {
                return TrackFilter.only(
                        document,
                        tracks.stream()
                                .map(ClipTrack::name)
                                .filter(name -> name.equals(other) || random.nextInt(4) > 0)
                                .toList());
            }
        }
        return document.withClips(clips).withTracks(tracks);
    }

    private static void checkRoutes(byte[] original, String name) throws Exception {
        boolean old = text(original).contains("<CV_ENTRY ") || text(original).contains("<CV_ENTRY>");
        List<String> facts = new EafDom(original).facts(old);
        Document document = read(original);
        Map<String, Document> routes = new TreeMap<>(Map.of(
                "direct",
                document,
                "cmml",
                read(write(document, "cmml")),
                "ogg",
                throughAnx(document),
                "project",
                throughProject(document)));
        for (Map.Entry<String, Document> route : routes.entrySet()) {
            Problems problems = new Problems();
            EafDom back =
                    new EafDom(AnnotationFormats.byName("eaf").write(route.getValue(), WriteOptions.DEFAULT, problems));
            List<String> found = back.facts(old);
            assertThat(difference(facts, found))
                    .as("%s, %s", name, route.getKey())
                    .isEmpty();
            assertThat(found.size()).isEqualTo(facts.size());
            assertThat(problems.list()).as("%s, %s", name, route.getKey()).isEmpty();
            back.checkRules();
        }
    }

    /** The first few lines that only one side has. */
    private static List<String> difference(List<String> before, List<String> after) {
        Set<String> had = new HashSet<>(before);
        Set<String> has = new HashSet<>(after);
        List<String> lines = new ArrayList<>();
        before.stream().filter(line -> !has.contains(line)).limit(4).forEach(line -> lines.add("lost " + line));
        after.stream().filter(line -> !had.contains(line)).limit(4).forEach(line -> lines.add("new " + line));
        return lines;
    }

    private static Document throughProject(Document document) {
        Operation operation = Edit.make(Project.EMPTY, "import", "Import", edit -> edit.replaceWith(document));
        Draft draft = new Draft(Project.EMPTY);
        draft.apply(Operation.fromJson(operation.toJson()), Author.LOCAL, 0);
        return Snapshot.fromJson(Snapshot.of(draft.project()).toJson())
                .project()
                .document();
    }

    private static Document throughAnx(Document document) {
        int seconds = 1
                + document.clips().stream()
                        .mapToInt(clip -> (int) clip.end().value().toDouble())
                        .max()
                        .orElse(0);
        Document importing = document.withStream(document.stream().withImports(List.of(Import.of("silence.wav"))));
        ByteArrayOutputStream anx = new ByteArrayOutputStream();
        Annodex.build(importing, src -> ByteSource.of(silence(seconds)), AnnodexVersion.V3, new Problems())
                .writeTo(anx::write);
        return Recording.open(ByteSource.of(anx.toByteArray()), new Problems()).document();
    }

    private static byte[] silence(int seconds) {
        int size = seconds * 2000;
        ByteBuffer wav = ByteBuffer.allocate(44 + size).order(ByteOrder.LITTLE_ENDIAN);
        wav.put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(36 + size)
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII));
        wav.putInt(16)
                .putShort((short) 1)
                .putShort((short) 1)
                .putInt(1000)
                .putInt(2000)
                .putShort((short) 2)
                .putShort((short) 16);
        return wav.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(size).array();
    }

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = EafTest.class.getResourceAsStream(name + ".eaf")) {
            return in.readAllBytes();
        }
    }

    private static Document read(byte[] bytes) {
        return AnnotationFormats.read(bytes, "", new Problems());
    }

    private static byte[] write(Document document, String format) {
        return AnnotationFormats.byName(format).write(document, WriteOptions.DEFAULT, new Problems());
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
