package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.text.json.Json;

/** A project's members. */
public record MemberRoutes(MemberStore members, PersonStore people, EventBus events) {
    private static final String PATH = "/api/projects/{project}/members";

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The project's members")
                .answers(200, "{members: [{id, username, name, role}]}; guests are not told usernames")
                .to(this::list);
        routes.put(PATH + "/{username}", Access.OWNER, "Add a member, or change their role")
                .field("role", "string", "owner, editor, commenter or viewer")
                .answersNothing()
                .to(this::set);
        routes.delete(PATH + "/{username}", Access.OWNER, "Remove a member, and end their connections")
                .answersNothing()
                .to(call -> remove(call, account(call)));
        routes.post("/api/projects/{project}/leave", Access.VIEWER, "Give up one's own access to the project")
                .answersNothing()
                .to(call -> remove(call, call.caller().id()));
    }

    private void list(Call call) {
        boolean guest = call.caller().isGuest();
        call.reply(
                "members",
                members.of(call.project()),
                member -> Json.object()
                        .put("id", member.id())
                        .put("username", guest ? null : member.username())
                        .put("name", member.name())
                        .put("role", member.role().label()));
    }

    private void set(Call call) {
        members.set(call.project(), account(call), Role.labelled(call.body().text("role")));
        events.publish(ChangeEvent.accessChanged(call.project()));
    }

    private void remove(Call call, String person) {
        members.remove(call.project(), person);
        events.publish(ChangeEvent.accessChanged(call.project()));
    }

    private String account(Call call) {
        Person person = people.named(call.path("username"));
        if (person == null) {
            throw HttpError.notFound("nobody has that username; an administrator can invite them");
        }
        return person.id();
    }
}
