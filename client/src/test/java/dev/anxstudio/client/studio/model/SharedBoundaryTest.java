package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.ParentLinks;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedBoundaryTest {
    private final TestProject project = new TestProject(ParentLinks.resolved(Document.EMPTY
            .withTracks(List.of(ClipTrack.named("a"), ClipTrack.named("words").withParent("a", Relation.SUBDIVISION)))
            .withClips(Stream.of("a 0 4", "a 4 8", "a 9 10", "words 0 2", "words 2 4", "words 4 8")
                    .map(line -> TestProject.clip(line).withExtra("eaf.id", line))
                    .toList())));

    @Test
    void itMovesForBothClipsAndTheirDescendants() {
        project.edit(edit -> boundary().move(edit, project.layout(), 6));

        assertThat(project.lines())
                .containsExactlyInAnyOrder("a 0 6", "a 6 8", "a 9 10", "words 0 3", "words 3 6", "words 6 8");
    }

    @Test
    void itStopsShortOfTheFarEnd() {
        project.edit(edit -> boundary().move(edit, project.layout(), 9.5));

        assertThat(project.lines()).contains("a 0 7.999", "a 7.999 8");
    }

    @Test
    void clipsWithAGapShareNone() {
        assertThat(SharedBoundary.at(project.layout(), project.on("a").get(1), false))
                .isNull();
    }

    @Test
    void partingGivesAnEndToAClipThatHadNone() {
        TestProject chapters = new TestProject("a 0 -", "a 4 8");
        SharedBoundary boundary =
                SharedBoundary.at(chapters.layout(), chapters.on("a").get(1), true);
        chapters.edit(edit -> boundary.part(edit, chapters.layout(), 5));

        assertThat(chapters.lines()).containsExactly("a 0 4", "a 5 8");
    }

    private SharedBoundary boundary() {
        return SharedBoundary.at(project.layout(), project.on("a").get(0), false);
    }
}
