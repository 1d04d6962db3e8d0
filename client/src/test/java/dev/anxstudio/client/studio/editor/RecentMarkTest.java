package dev.anxstudio.client.studio.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.TestProject;
import dev.anxstudio.document.Document;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentMarkTest {
    @Test
    void marksCoverTheLastTenSecondsWithoutOverlapping() {
        TestProject project = new TestProject(Document.EMPTY.withClips(List.of(TestProject.clip("dog 1 - dig"))));
        for (double time : new double[] {4, 30, 30.5, 35, 33}) {
            project.edit(edit -> RecentMark.add(edit, project.layout(), time));
        }
        assertThat(project.lines())
                .containsExactlyInAnyOrder("dog 1 - dig", "Marks 0 4", "Marks 20 30.5", "Marks 30.5 35");
    }
}
