package dev.anxstudio.server.project.content;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tracks, by name. */
public record TrackRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/tracks";
    private static final int MAX_NAME_LENGTH = 200;

    record TrackRequest(
            @Description("A new name") @Nullable String name,
            @Description("A new place, from 0") @Nullable Long index,

            @Description("Whether the studio hides it") @Nullable
            Boolean hidden) {}

    record TrackReply(String name, boolean hidden) {}

    record TrackList(List<TrackReply> tracks) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The tracks in order")
                .answers(200, TrackList.class)
                .to(this::list);
        routes.put(PATH + "/{track}", Access.EDITOR, "Add a track, or rename, move or hide one")
                .takes(TrackRequest.class)
                .answers(200, EditReply.class)
                .to(this::put);
        routes.delete(PATH + "/{track}", Access.EDITOR, "Delete a track and its clips")
                .answersNothing()
                .to(call -> editing.apply(
                        call, "Delete track", edit -> edit.tracks().remove(call.path("track"))));
    }

    private TrackList list(Call call) {
        return new TrackList(editing.project(call).tracks().stream()
                .map(track -> new TrackReply(track.name(), track.hidden()))
                .toList());
    }

    private EditReply put(Call call) {
        TrackRequest request = call.body(TrackRequest.class);
        String track = Fields.line("track", call.path("track"), MAX_NAME_LENGTH);
        return EditReply.of(editing.apply(call, "Change track", edit -> {
            edit.tracks().add(track);
            if (request.hidden() != null) {
                edit.tracks().hide(track, request.hidden());
            }
            if (request.index() != null) {
                edit.tracks().move(track, (int) Math.min(request.index(), Integer.MAX_VALUE));
            }
            if (request.name() != null) {
                edit.tracks().rename(track, Fields.line("name", request.name()));
            }
        }));
    }
}
