package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's members. */
public record MemberRoutes(MemberStore members, PersonStore people, EventBus events) {
    private static final String PATH = "/api/projects/{project}/members";

    record MemberRequest(Role role) {}

    record MemberReply(
            String id,

            @Description("Null if a guest is asking") @Nullable
            String username,

            String name,
            Role role) {}

    record MemberList(List<MemberReply> members) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The project's members")
                .answers(200, MemberList.class)
                .to(this::list);
        routes.put(PATH + "/{username}", Access.OWNER, "Add a member, or change their role")
                .takes(MemberRequest.class)
                .answersNothing()
                .to(this::set);
        routes.delete(PATH + "/{username}", Access.OWNER, "Remove a member, and end their connections")
                .answersNothing()
                .to(call -> remove(call, account(call)));
        routes.post("/api/projects/{project}/leave", Access.VIEWER, "Give up one's own access to the project")
                .answersNothing()
                .to(call -> remove(call, call.caller().id()));
    }

    private MemberList list(Call call) {
        boolean guest = call.caller().isGuest();
        return new MemberList(members.of(call.project()).stream()
                .map(member ->
                        new MemberReply(member.id(), guest ? null : member.username(), member.name(), member.role()))
                .toList());
    }

    private void set(Call call) {
        members.set(
                call.project(), account(call), call.body(MemberRequest.class).role());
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
