package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.files.MediaReplacer;
import dev.anxstudio.client.studio.model.ClipIds;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Style;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The inspector of what holds for the whole recording: the head, the stream and its imports. */
public final class RecordingPanel {
    private static final Head.Base NO_BASE = new Head.Base("", "");

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("recording-panel");
    private final Form<Document> form;

    public RecordingPanel(Workspace workspace, Consumer<List<LocalFile>> addMedia) {
        this.workspace = workspace;
        form = new Form<>(workspace, view, () -> workspace.document().withClips(List.of()), this::store);
        form.attributes("attributes", Form.BASIC_ATTRIBUTES, Document::attributes, Document::withAttributes);
        form.rate("granulerate", Document::granulerate, Document::withGranulerate);
        bindHead(form.part(view, Document::head, Document::withHead));
        bindStream(form.part(view, Document::stream, Document::withStream));
        FileChoice.onChosen(view.get("add-media"), addMedia);
        workspace.changed().listen(this::refresh);
    }

    public Html root() {
        return view.root();
    }

    public void refresh() {
        if (!view.root().isHidden()) {
            view.get("form").setDisabled(!workspace.isEditable());
            form.refresh(false);
        }
    }

    private void store(Document document) {
        workspace.type("Edit the recording's details", edit -> {
            edit.setAttributes(document.attributes());
            edit.setGranulerate(document.granulerate());
            edit.setHead(document.head());
            edit.setStream(document.stream());
        });
    }

    private void bindHead(Form<Head> head) {
        Form<Head.Title> title = head.part(
                view,
                Head::title,
                (h, v) -> new Head(h.attributes(), h.profile(), v, h.base(), h.metas(), h.links(), h.styles()));
        title.text("title", Head.Title::text, (old, text) -> new Head.Title(old.attributes(), text));
        title.attributes(
                "title-attributes",
                Form.BASIC_ATTRIBUTES,
                Head.Title::attributes,
                (old, v) -> new Head.Title(v, old.text()));
        Form<Head.Base> base = head.part(
                view,
                h -> Objects.requireNonNullElse(h.base(), NO_BASE),
                (h, v) -> new Head(
                        h.attributes(),
                        h.profile(),
                        h.title(),
                        v.equals(NO_BASE) ? null : v,
                        h.metas(),
                        h.links(),
                        h.styles()));
        base.text("base", Head.Base::href, (old, href) -> new Head.Base(old.id(), href));
        base.checked("base-id", Head.Base::id, (old, id) -> new Head.Base(ClipIds.requireName(id), old.href()));
        head.text("profile", Head::profile, (h, v) -> described(h, h.attributes(), v));
        head.attributes("head", Form.BASIC_ATTRIBUTES, Head::attributes, (h, v) -> described(h, v, h.profile()));
        ElementRows.metas(head, Head::metas, (h, v) -> withElements(h, v, h.links(), h.styles()));
        ElementRows.styles(head, Head::styles, (h, v) -> withElements(h, h.metas(), h.links(), v));
        RepeatedFields.of(
                        head,
                        "links",
                        "link-row",
                        Head::links,
                        (h, v) -> withElements(h, h.metas(), v, h.styles()),
                        ElementRows::link)
                .adding(new Head.Link(Attributes.NONE, "", "", "", "", ""));
    }

    private void bindStream(Form<Stream> stream) {
        stream.checked(
                "stream-id",
                Stream::id,
                (s, id) -> new Stream(ClipIds.requireName(id), s.basetime(), s.utc(), s.imports()));
        stream.checked(
                "basetime",
                s -> Objects.toString(s.basetime(), ""),
                (s, text) -> new Stream(s.id(), text.isEmpty() ? null : basetime(text), s.utc(), s.imports()));
        stream.checked(
                "utc",
                s -> Objects.toString(s.utc(), "").replace("clock:", ""),
                (s, text) -> new Stream(s.id(), s.basetime(), text.isEmpty() ? null : utc(text), s.imports()));
        RepeatedFields.of(stream, "imports", "import-row", Stream::imports, Stream::withImports, row -> {
            ElementRows.media(row);
            FileChoice.onChosen(
                    row.view().get("replace"), files -> new MediaReplacer(workspace).replace(row.value(), files));
        });
    }

    private static Timestamp basetime(String text) {
        Timestamp time = Timestamp.parse(text);
        if (time.scheme() == TimeScheme.CLOCK) {
            throw InputException.malformed(Location.NONE, "a date and time belongs in the UTC field");
        }
        return time;
    }

    private static Timestamp utc(String text) {
        String date = text.replace("clock:", "").replace(' ', 'T');
        return Timestamp.of(TimeScheme.CLOCK, TimeScheme.CLOCK.parse(date.endsWith("Z") ? date : date + "Z"));
    }

    private static Head described(Head old, Attributes attributes, String profile) {
        return new Head(attributes, profile, old.title(), old.base(), old.metas(), old.links(), old.styles());
    }

    private static Head withElements(Head old, List<Meta> metas, List<Head.Link> links, List<Style> styles) {
        return new Head(old.attributes(), old.profile(), old.title(), old.base(), metas, links, styles);
    }
}
