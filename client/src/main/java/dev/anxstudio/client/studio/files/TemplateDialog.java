package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.AnnotationFiles;
import dev.anxstudio.client.studio.model.ImportMerger;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.MediaStore;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackTree;
import dev.anxstudio.io.InputException;
import dev.anxstudio.merging.DocumentMerger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Picks the project or file whose tracks and vocabularies another project takes. */
public final class TemplateDialog {
    private final List<Supplier<Promise<List<Source>>>> listings = new ArrayList<>();
    private final MediaStore mediaStore;

    /** A project that can be picked. */
    public record Source(String id, String name, Supplier<Promise<Document>> document) {}

    /** Offers this browser's projects, except the one with the id {@code own}. */
    public TemplateDialog(LocalProjects projects, String own) {
        mediaStore = projects.mediaStore();
        offer(() -> projects.list().map(summaries -> {
            List<Source> sources = new ArrayList<>();
            summaries.removeIf(summary -> summary.id().equals(own));
            for (ProjectSummary summary : summaries) {
                sources.add(new Source(
                        summary.id(),
                        summary.name(),
                        () -> projects.open(summary.id()).map(project -> {
                            project.close();
                            return project.replica().project().document();
                        })));
            }
            return sources;
        }));
    }

    /** Offers more projects. One with the id of an earlier one takes its place. */
    public void offer(Supplier<Promise<List<Source>>> listing) {
        listings.add(listing);
    }

    /** {@code use} gets the name of what was picked, and a document with no clips. */
    public void show(String title, String action, Consumer<AnnotationFiles.Read> use) {
        new Picker(title).show(action, use);
    }

    private final class Picker {
        private static final String FILE = "file";

        private final TemplateView view = new TemplateView("template-choice");
        private final Html select = view.get("projects");
        private final Map<String, Source> sources = new LinkedHashMap<>();
        private final Dialog dialog;
        private AnnotationFiles.@Nullable Read picked;

        Picker(String title) {
            dialog = new Dialog(title, view.root());
        }

        void show(String action, Consumer<AnnotationFiles.Read> use) {
            add(List.of());
            Promise.each(listings, listing -> listing.get().map(this::add)).then(listed -> {}, this::failed);
            select.on("change", event -> pick());
            FileChoice.onChosen(view.get("file"), files -> {
                add(List.of(new Source(FILE, files.get(0).getName(), () -> read(files.get(0)))));
                select.setValue(FILE);
                pick();
            });
            dialog.withAction(action, () -> {
                        if (picked == null) {
                            throw InputException.notFound("choose a project or a template that has tracks");
                        }
                        use.accept(picked);
                    })
                    .show();
        }

        private boolean add(List<Source> listed) {
            listed.forEach(source -> sources.put(source.id(), source));
            Map<String, String> labels = new LinkedHashMap<>();
            labels.put("", sources.isEmpty() ? "No other projects" : "Choose…");
            sources.forEach((id, source) -> labels.put(id, source.name()));
            TemplateView.setOptions(select, labels);
            return true;
        }

        private Promise<Document> read(LocalFile file) {
            return DroppedFiles.read(List.of(file), mediaStore).map(dropped -> {
                Dialog.fill(view.get("remarks"), dropped.warnings());
                return dropped.first();
            });
        }

        private void pick() {
            picked = null;
            dialog.showError("");
            List.of("summary", "tracks", "remarks")
                    .forEach(part -> view.get(part).replaceChildren());
            Source source = sources.get(select.getValue());
            if (source != null) {
                source.document()
                        .get()
                        .then(
                                document -> {
                                    if (select.getValue().equals(source.id())) {
                                        preview(source.name(), document);
                                    }
                                },
                                this::failed);
            }
        }

        private void preview(String name, Document document) {
            Document template = DocumentMerger.templateOf(document);
            boolean empty = template.declaredTracks().isEmpty()
                    && template.vocabularies().isEmpty();
            picked = empty ? null : new AnnotationFiles.Read(name, template);
            view.get("summary")
                    .setText(("It has " + ImportMerger.structureOf(template) + ". "
                                    + ImportMerger.lostInTemplate(document))
                            .strip());
            view.get("tracks").replaceChildren();
            TrackTree tree = TrackTree.ofChoices(template);
            for (ClipTrack track : tree.tracks()) {
                TemplateView row = new TemplateView("template-track");
                row.root().getStyle().setProperty("--depth", Integer.toString(tree.depth(track.name())));
                row.get("name").setText(track.name());
                row.get("note").setText(track.vocabulary());
                view.get("tracks").append(row.root());
            }
        }

        private void failed(RuntimeException failure) {
            dialog.showError(Wording.sentence(failure));
        }
    }
}
