package dev.anxstudio.server.project.content;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.Route;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Clips, in the plain form that scripts want. Their other fields are changed by operations. */
public record ClipRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/clips";
    private static final String CLIP = "{key, id, track, start, end, title, text, href}";
    private static final String SECONDS = "Seconds, or a string such as \"smpte-25:00:01:00:05\"";

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The clips in order of start")
                .answers(200, "{clips: [" + CLIP + "]}")
                .to(this::list);
        withFields(routes.post(PATH, Access.EDITOR, "Add a clip").field("start", "number", SECONDS))
                .header(EditService.IDEMPOTENCY_KEY, "Any text; a request repeated with it adds no second clip")
                .answers(201, "{key, sequence}, once the clip is durable")
                .to(this::add);
        withFields(routes.patch(PATH + "/{clip}", Access.EDITOR, "Change some fields of a clip, by its key"))
                .optional("start", "number", SECONDS)
                .answers(200, DocumentRoutes.SEQUENCE)
                .to(this::change);
        routes.delete(PATH + "/{clip}", Access.EDITOR, "Delete a clip, by its key")
                .answersNothing()
                .to(call -> editing.apply(
                        call,
                        "Delete clip",
                        edit -> edit.removeClip(edit.clip(call.path("clip")).key())));
    }

    private static Route withFields(Route route) {
        return route.optional("end", "number", SECONDS + "; null to last until the track's next clip")
                .optional("track", "string", "\"default\" unless given")
                .optional("text", "string", "The description")
                .optional("id", "string", "What links name the clip by")
                .optional("title", "string", "A short name")
                .optional("href", "string", "Where the clip links to; empty for no link");
    }

    private void list(Call call) {
        Document document = editing.project(call).document();
        Timeline timeline = document.timeline();
        call.reply("clips", document.clips(), clip -> describe(clip, timeline));
    }

    private void add(Call call) {
        RequestBody body = call.body();
        Document document = editing.project(call).document();
        Clip blank = Clip.of(Clip.DEFAULT_TRACK, ApiTimes.read(body, "start"), null);
        Commit commit = editing.apply(call, "Add clip", edit -> edit.addClip(changed(blank, body, document)));
        call.reply(EditService.describe(commit, ItemKind.CLIP));
    }

    private void change(Call call) {
        RequestBody body = call.body();
        Document document = editing.project(call).document();
        Commit commit = editing.apply(
                call, "Change clip", edit -> edit.changeClip(changed(edit.clip(call.path("clip")), body, document)));
        call.reply(EditService.describe(commit));
    }

    private static Clip changed(Clip old, RequestBody body, Document document) {
        Clip clip = old.withTrack(body.lineOr("track", old.track()));
        if (body.has("start") || body.mentions("end")) {
            clip = retimed(clip, body, document.timeline());
        }
        if (body.has("text")) {
            clip = described(clip, body.text("text"));
        }
        if (body.has("href")) {
            clip = linked(clip, body.text("href"));
        }
        String id = body.text("id", old.id());
        if (!id.equals(old.id()) && !id.isEmpty()) {
            requireFreeId(id, document);
        }
        return clip.withAttributes(old.attributes()
                .withId(id)
                .withTitle(body.text("title", old.attributes().title())));
    }

    private static Clip retimed(Clip clip, RequestBody body, Timeline timeline) {
        Timestamp start = body.has("start") ? ApiTimes.read(body, "start") : clip.start();
        Timestamp end = body.mentions("end") ? null : clip.end();
        if (body.has("end")) {
            end = ApiTimes.read(body, "end");
        }
        if (end != null && !timeline.seconds(end).isAfter(timeline.seconds(start))) {
            throw HttpError.badRequest("\"end\" must come after \"start\"");
        }
        return clip.withTimes(start, end);
    }

    /** Keeps the description's attributes, and any translations after it. */
    private static Clip described(Clip clip, String text) {
        if (clip.descriptions().isEmpty() || text.isEmpty()) {
            return clip.withDescription(text);
        }
        List<Clip.Description> descriptions = new ArrayList<>(clip.descriptions());
        descriptions.set(0, new Clip.Description(descriptions.get(0).attributes(), text));
        return clip.withDescriptions(descriptions);
    }

    private static Clip linked(Clip clip, String href) {
        Clip.Anchor old = Objects.requireNonNullElse(clip.anchor(), new Clip.Anchor(Attributes.NONE, "", ""));
        return clip.withAnchor(href.isEmpty() ? null : new Clip.Anchor(old.attributes(), href, old.text()));
    }

    private static void requireFreeId(String id, Document document) {
        if (!XmlNames.isName(id)) {
            throw HttpError.badRequest("\"id\" must be an XML name, such as " + Strings.quote(XmlNames.toName(id)));
        }
        if (document.clips().stream().anyMatch(clip -> clip.id().equals(id))) {
            throw HttpError.conflict("another clip has the id " + Strings.quote(id));
        }
    }

    private static Json describe(Clip clip, Timeline timeline) {
        Clip.Anchor link = clip.anchor();
        return Json.object()
                .put("key", clip.key())
                .put("id", clip.id())
                .put("track", clip.track())
                .put("start", ApiTimes.seconds(clip.start(), timeline))
                .put("end", ApiTimes.seconds(clip.end(), timeline))
                .put("title", clip.attributes().title())
                .put("text", clip.text())
                .put("href", link == null ? "" : link.href());
    }
}
