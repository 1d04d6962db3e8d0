package dev.anxstudio.server.project.content;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Clearable;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Clips, in the plain form that scripts want. Their other fields are changed by operations. */
public record ClipRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/clips";

    record ClipRequest(
            @Description(ClipPatch.TIME) Timestamp start,
            @Description(ClipPatch.END) @Nullable Timestamp end,

            @Description("\"default\" unless given") @Nullable
            String track,

            @Description(ClipPatch.TEXT) @Nullable String text,

            @Description("What links name the clip by") @Nullable
            String id,

            @Description("A short name") @Nullable String title,

            @Description("Where the clip links to") @Nullable
            String href,

            @Description(ClipPatch.PARENT) @Nullable String parent,
            @Description(ClipPatch.REGION) @Nullable String region) {
        Clip toClip(Document document) {
            return new ClipPatch(start, new Clearable<>(true, end), track, text, id, title, href, parent, region)
                    .applyTo(Clip.of(Clip.DEFAULT_TRACK, start, null), document);
        }
    }

    record ClipReply(
            @Description("Names the clip in this API") String key,

            @Description("What links name the clip by; may be empty")
            String id,

            String track,
            @Nullable Rational start,

            @Description("Null if it lasts until the track's next clip") @Nullable
            Rational end,

            String title,
            @Description(ClipPatch.TEXT) String text,
            String href,

            @Description("The key of its parent clip; empty if it has none")
            String parent,

            @Description(ClipPatch.REGION) String region) {}

    record ClipList(List<ClipReply> clips) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The clips in order of start")
                .answers(200, ClipList.class)
                .to(this::list);
        routes.post(PATH, Access.EDITOR, "Add a clip")
                .takes(ClipRequest.class)
                .header(EditService.IDEMPOTENCY_KEY, "Any text; a request repeated with it adds no second clip")
                .answers(201, EditReply.class)
                .to(this::add);
        routes.patch(PATH + "/{clip}", Access.EDITOR, "Change some fields of a clip, by its key")
                .takes(ClipPatch.class)
                .answers(200, EditReply.class)
                .to(this::change);
        routes.delete(PATH + "/{clip}", Access.EDITOR, "Delete a clip, by its key")
                .answersNothing()
                .to(call -> editing.apply(
                        call,
                        "Delete clip",
                        edit -> edit.removeClip(edit.clip(call.path("clip")).key())));
    }

    private ClipList list(Call call) {
        Document document = editing.project(call).document();
        Timeline timeline = document.timeline();
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        return new ClipList(document.clips().stream()
                .map(clip -> describe(clip, kinds.getOrDefault(clip.track(), ClipTrack.Kind.NOTES), timeline))
                .toList());
    }

    private EditReply add(Call call) {
        ClipRequest request = call.body(ClipRequest.class);
        Document document = editing.project(call).document();
        Commit commit = editing.apply(call, "Add clip", edit -> edit.addClip(request.toClip(document)));
        return EditReply.of(commit, ItemKind.CLIP);
    }

    private EditReply change(Call call) {
        ClipPatch patch = call.body(ClipPatch.class);
        Document document = editing.project(call).document();
        return EditReply.of(editing.apply(
                call, "Change clip", edit -> edit.changeClip(patch.applyTo(edit.clip(call.path("clip")), document))));
    }

    private static ClipReply describe(Clip clip, ClipTrack.Kind kind, Timeline timeline) {
        Clip.Anchor link = clip.anchor();
        return new ClipReply(
                clip.key(),
                clip.id(),
                clip.track(),
                ApiTimes.seconds(clip.start(), timeline),
                ApiTimes.seconds(clip.end(), timeline),
                clip.attributes().title(),
                kind.textOf(clip),
                link == null ? "" : link.href(),
                clip.parent(),
                Objects.toString(clip.region(), ""));
    }
}
