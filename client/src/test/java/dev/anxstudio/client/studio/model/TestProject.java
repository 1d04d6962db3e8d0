package dev.anxstudio.client.studio.model;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Timestamp;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A project to edit in tests. Clips are written as {@code "track start end text"}, with {@code -} for no end. */
public final class TestProject {
    private static final TimeRange MEDIA = new TimeRange(0, 100);

    private final Replica replica;
    private LaneLayout layout;

    TestProject(String... clips) {
        this(Document.EMPTY.withClips(
                Arrays.stream(clips).map(TestProject::clip).toList()));
    }

    public TestProject(Document document) {
        replica = new Replica("test", Replica.Stored.of(Snapshot.of(Project.of(document))), Journal.NONE);
    }

    public static Clip clip(String line) {
        String[] parts = (line + " ").split(" ", 4);
        return Clip.of(parts[0], Timestamp.parse(parts[1]), parts[2].equals("-") ? null : Timestamp.parse(parts[2]))
                .withDescription(parts[3].strip());
    }

    static Document cmml(String body) {
        return Cmml.read("<cmml>" + body + "</cmml>", new Problems());
    }

    static List<String> lines(List<Clip> clips) {
        return clips.stream()
                .map(clip -> (clip.track() + " " + clip.start().value().toDecimal(3) + " "
                                + (clip.end() == null ? "-" : clip.end().value().toDecimal(3)) + " " + clip.text())
                        .strip())
                .toList();
    }

    public Document document() {
        return replica.project().document();
    }

    public LaneLayout layout() {
        layout = new LaneLayout(replica.project(), MEDIA, layout);
        return layout;
    }

    public List<PlacedClip> on(String track) {
        return layout().lane(track).clips();
    }

    public void edit(Consumer<Edit> action) {
        replica.edit("Test", action);
    }

    public List<String> lines() {
        return lines(document().clips());
    }
}
