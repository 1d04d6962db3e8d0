package dev.anxstudio.smil;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A SMIL file that has been read and checked, with each {@code switch} decided. It only lacks the media's lengths. */
public final class Smil {
    private final HeadReader head;
    private final TimingNode body;
    private final List<MediaObject> media;

    private Smil(HeadReader head, TimingNode body, List<MediaObject> media) {
        this.head = head;
        this.body = body;
        this.media = media;
    }

    /** Whether decoded text is SMIL of any version. */
    public static boolean recognises(String text) {
        return XmlDocument.rootName(text).equals("smil");
    }

    /**
     * Reads a file, and reports what breaks the rules of SMIL 1.0.
     *
     * @throws InputException if it is not SMIL, has an unreadable time, or times something by an id that is not there
     */
    public static Smil read(byte[] bytes, SwitchPreferences preferences, Problems problems) {
        return read(TextDecoder.decode(bytes, problems), preferences, problems);
    }

    /** Reads text that is already decoded and has {@code \n} line ends. */
    public static Smil read(String text, SwitchPreferences preferences, Problems problems) {
        XmlDocument xml = XmlDocument.parse(text, SmilGrammar::endsBefore, problems);
        XmlElement root = xml.top().first("smil");
        if (root == null) {
            throw InputException.malformed(Location.at(1, 1), "this is not SMIL: it does not begin with <smil>");
        }
        SmilGrammar grammar = new SmilGrammar(xml, root, problems);
        TestAttributes tests = new TestAttributes(preferences, problems);
        HeadReader head = new HeadReader(root, tests, problems);
        BodyReader body = new BodyReader(grammar, head, tests, problems);
        return new Smil(head, body.read(root), body.media());
    }

    /** The addresses of the audio and video whose lengths {@link #schedule} will ask for. */
    public List<String> mediaSources() {
        return sources(MediaObject.Kind::isRecording);
    }

    /** The addresses of the text files whose content {@link #schedule} will ask for. */
    public List<String> textSources() {
        List<String> sources = sources(kind -> kind == MediaObject.Kind.TEXT || kind == MediaObject.Kind.TIMED_TEXT);
        sources.removeIf(DataUris::is);
        return sources;
    }

    /** The addresses of the images, which scheduling does not need. */
    public List<String> imageSources() {
        List<String> sources = sources(MediaObject.Kind.IMAGE::equals);
        sources.removeIf(DataUris::is);
        return sources;
    }

    /**
     * Resolves the time model. Media that is missing is reported, and takes no time unless the file gives it some.
     *
     * @throws InputException for times that depend on each other, and for repeats past the limit
     */
    public Presentation schedule(SmilResources resources, Problems problems) {
        return SmilScheduler.of(body, head, new MediaContents(resources, problems), problems);
    }

    /**
     * What can be built into an Annodex file: audio and video as imports, and all else as clips with a track for each
     * region. What cannot be carried over is a warning.
     */
    public static Document toDocument(Presentation presentation, Problems problems) {
        return toDocument(presentation, src -> src, problems);
    }

    /** The same, with each image at the address that {@code imageAddress} gives for it, such as a {@code data:} URI. */
    public static Document toDocument(
            Presentation presentation, UnaryOperator<String> imageAddress, Problems problems) {
        return new SmilConverter(presentation, imageAddress, problems).document();
    }

    private List<String> sources(Predicate<MediaObject.Kind> wanted) {
        Set<String> sources = new LinkedHashSet<>();
        for (MediaObject object : media) {
            if (wanted.test(object.kind()) && !object.src().isEmpty()) {
                sources.add(object.src());
            }
        }
        return new ArrayList<>(sources);
    }
}
