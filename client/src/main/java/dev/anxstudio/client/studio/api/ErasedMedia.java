package dev.anxstudio.client.studio.api;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.document.Import;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Removes a copy's media after the project's history was erased. A recording with a name bleeped out can have the old
 * one's name and size, so all that the server has is fetched anew. A file that it still lacks stays, to be uploaded.
 */
public final class ErasedMedia {
    /** The setting that has the last erasure after which this was done. */
    private static final String DONE = "erased";

    private final LocalProjects localProjects;
    private final StoredProject project;
    private @Nullable Promise<Boolean> removing;

    public ErasedMedia(LocalProjects localProjects, StoredProject project) {
        this.localProjects = localProjects;
        this.project = project;
    }

    /** Whether a copy has yet to be cleared of what the erasure at this sequence erased. */
    public static boolean remainsIn(StoredProject project, int erased) {
        return erased > (project.setting(DONE).isEmpty() ? 0 : Integer.parseInt(project.setting(DONE)));
    }

    /** Tells whether there was anything to do. After a failure, the next call tries again. */
    public Promise<Boolean> remove() {
        int erased = project.replica().confirmed().erased();
        if (!remainsIn(project, erased)) {
            return Promise.done(false);
        }
        if (removing == null || !removing.isPending()) {
            removing = Api.list(Api.project(project.id()) + "/media", "imports")
                    .chain(imports -> localProjects.forgetMedia(project, notOnServer(imports)))
                    .map(done -> {
                        project.set(DONE, Integer.toString(erased));
                        return true;
                    })
                    .recover(failure -> false);
        }
        return removing;
    }

    private List<Import> notOnServer(List<Json> imports) {
        List<Import> lacking =
                new ArrayList<>(project.replica().project().document().stream().imports());
        for (Json known : imports) {
            lacking.removeIf(item -> item.src().equals(known.get("src").asString())
                    && !known.get("file").isNull());
        }
        return lacking;
    }
}
