package dev.anxstudio.server.project.content;

import dev.anxstudio.edit.item.TrackLane;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.text.json.Json;

/** Tracks, by name. */
public record TrackRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/tracks";
    private static final int MAX_NAME_LENGTH = 200;

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The tracks in order")
                .answers(200, "{tracks: [{name, hidden}]}")
                .to(call -> call.reply("tracks", editing.project(call).tracks(), TrackRoutes::describe));
        routes.put(PATH + "/{track}", Access.EDITOR, "Add a track, or rename, move or hide one")
                .optional("name", "string", "A new name")
                .optional("index", "integer", "A new place, from 0")
                .optional("hidden", "boolean", "Whether the studio hides it")
                .answers(200, DocumentRoutes.SEQUENCE)
                .to(this::put);
        routes.delete(PATH + "/{track}", Access.EDITOR, "Delete a track and its clips")
                .answersNothing()
                .to(call -> editing.apply(call, "Delete track", edit -> edit.removeTrack(call.path("track"))));
    }

    private void put(Call call) {
        RequestBody body = call.body();
        String track = RequestBody.line("track", call.path("track"), MAX_NAME_LENGTH);
        call.reply(EditService.describe(editing.apply(call, "Change track", edit -> {
            edit.addTrack(track);
            if (body.has("hidden")) {
                edit.hideTrack(track, body.flag("hidden"));
            }
            if (body.has("index")) {
                edit.moveTrack(track, (int) Math.min(body.count("index"), Integer.MAX_VALUE));
            }
            if (body.has("name")) {
                edit.renameTrack(track, body.line("name"));
            }
        })));
    }

    private static Json describe(TrackLane track) {
        return Json.object().put("name", track.name()).put("hidden", track.hidden());
    }
}
