package dev.anxstudio.server.project.content;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.edit.Project;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tracks, by name. */
public record TrackRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/tracks";
    private static final int MAX_NAME_LENGTH = 200;

    record TrackReply(
            String name,
            boolean hidden,
            @Description("Its place, from 0") int index,

            @Description(TrackPatch.KINDS + "; where unstated, what its clips suggest")
            String kind,

            @Description("Empty if unset, as are those that follow")
            String lang,

            String participant,
            String annotator,
            String colour,

            @Description("The name of the track that it depends on")
            String parent,

            @Description(TrackPatch.RELATIONS) String relation,
            String vocabulary) {
        static TrackReply of(ClipTrack track, int index, ClipTrack.Kind kind) {
            ClipTrack.Relation relation = track.relation();
            return new TrackReply(
                    track.name(),
                    track.hidden(),
                    index,
                    kind.label(),
                    track.lang(),
                    track.participant(),
                    track.annotator(),
                    track.colour(),
                    track.parent(),
                    relation == null ? "" : relation.label(),
                    track.vocabulary());
        }
    }

    record TrackList(List<TrackReply> tracks) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The tracks in order")
                .answers(200, TrackList.class)
                .to(this::list);
        routes.put(PATH + "/{track}", Access.EDITOR, "Add a track, or change some of its properties")
                .takes(TrackPatch.class)
                .answers(200, EditReply.class)
                .to(this::put);
        routes.delete(PATH + "/{track}", Access.EDITOR, "Delete a track and those that depend on it, with their clips")
                .answersNothing()
                .to(call -> editing.apply(
                        call, "Delete track", edit -> edit.tracks().remove(call.path("track"))));
    }

    private TrackList list(Call call) {
        Project project = editing.project(call);
        Map<String, ClipTrack.Kind> kinds = project.document().trackKinds();
        List<TrackReply> tracks = new ArrayList<>();
        for (ClipTrack track : project.tracks()) {
            tracks.add(TrackReply.of(track, tracks.size(), kinds.getOrDefault(track.name(), ClipTrack.Kind.NOTES)));
        }
        return new TrackList(tracks);
    }

    private EditReply put(Call call) {
        TrackPatch request = call.body(TrackPatch.class);
        String track = Fields.line("track", call.path("track"), MAX_NAME_LENGTH);
        return EditReply.of(editing.apply(call, "Change track", edit -> {
            edit.tracks().add(track);
            edit.tracks().put(request.applyTo(edit.tracks().get(track)));
            if (request.index() != null) {
                edit.tracks().move(track, (int) Math.min(request.index(), Integer.MAX_VALUE));
            }
            if (request.name() != null) {
                edit.tracks().rename(track, Fields.line("name", request.name()));
            }
        }));
    }
}
