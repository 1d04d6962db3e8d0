package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.ImportReplacement;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.merging.ImportUri;
import java.util.ArrayList;
import java.util.List;

/** Gives an import of the open project another file. The clips stay where they are. */
public final class MediaReplacer {
    private static final double SAME_LENGTH_SECONDS = 0.5;

    private final Workspace workspace;

    public MediaReplacer(Workspace workspace) {
        this.workspace = workspace;
    }

    public void replace(Import old, List<LocalFile> files) {
        DroppedFiles.read(files, workspace.localProjects().mediaStore())
                .then(dropped -> replaceBy(old, dropped), failure -> Toasts.failed("Could not replace it", failure));
    }

    private void replaceBy(Import old, DroppedFiles dropped) {
        Stream stream = workspace.document().stream();
        if (dropped.media().isEmpty() || !stream.imports().contains(old)) {
            Toasts.tell(dropped.media().isEmpty() ? "That is not a recording." : "That media has changed meanwhile.");
            return;
        }
        DroppedFiles.Media media = dropped.media().get(0);
        MediaInfo info = media.info();
        MediaInfo former = workspace.stored().media(old);
        Import item = ImportReplacement.of(old, info.name(), this::isUsed);
        List<Import> imports = new ArrayList<>(stream.imports());
        imports.set(imports.indexOf(old), item);
        workspace.apply(workspace.project(), "Replace media", edit -> edit.setStream(stream.withImports(imports)));
        workspace.media().provide(item, info, media.file());
        workspace.refresh();
        String done = "Replaced " + ImportUri.fileName(old.src()) + " with " + ImportUri.fileName(item.src()) + ".";
        if (former != null && Math.abs(former.seconds() - info.seconds()) > SAME_LENGTH_SECONDS) {
            done += " It lasts " + TimeDisplay.length(info.seconds()) + ", not " + TimeDisplay.length(former.seconds())
                    + ", so the clips may not line up with it.";
        }
        Toasts.tell(done, dropped.warnings());
    }

    private boolean isUsed(Import item) {
        String name = ImportUri.fileName(item.src());
        return workspace.stored().media(item) != null
                || workspace.document().stream().imports().stream()
                        .anyMatch(other -> ImportUri.fileName(other.src()).equals(name));
    }
}
