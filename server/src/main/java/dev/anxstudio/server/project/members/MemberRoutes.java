package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a project or of a collection, whichever the store is for. */
public record MemberRoutes(MemberStore members, PersonStore people, EventBus events) {
    record MemberRequest(Role role) {}

    record MemberReply(
            String id,

            @Description("Null if a guest is asking") @Nullable
            String username,

            String name,
            Role role) {}

    record MemberList(
            List<MemberReply> members,

            @Description("Whether this is a project whose collection gives further people roles")
            boolean inCollection) {}

    public void addTo(RouteRegistry routes) {
        AccessScope scope = members.scope();
        String path = scope.path() + "/members";
        routes.get(path, Access.VIEWER, "The " + scope.noun + "'s members")
                .answers(200, MemberList.class)
                .to(this::list);
        routes.put(path + "/{username}", Access.OWNER, "Add a member, or change their role")
                .takes(MemberRequest.class)
                .answersNothing()
                .to(this::set);
        routes.delete(path + "/{username}", Access.OWNER, "Remove a member, and end their connections")
                .answersNothing()
                .to(this::remove);
        routes.post(scope.path() + "/leave", Access.VIEWER, "Give up one's own access to the " + scope.noun)
                .answersNothing()
                .to(this::leave);
    }

    private MemberList list(Call call) {
        boolean guest = call.caller().isGuest();
        return new MemberList(
                members.of(id(call)).stream()
                        .map(member -> new MemberReply(
                                member.id(), guest ? null : member.username(), member.name(), member.role()))
                        .toList(),
                members.isInCollection(id(call)));
    }

    private void set(Call call) {
        String person = account(call);
        members.set(id(call), person, call.body(MemberRequest.class).role());
        announce(call, person);
    }

    private void remove(Call call) {
        String person = account(call);
        members.remove(id(call), person);
        announce(call, person);
    }

    private void leave(Call call) {
        if (!members.leave(id(call), call.caller().id())) {
            throw HttpError.conflict("your role comes from the project's collection; you can leave that instead");
        }
        announce(call, call.caller().id());
    }

    private void announce(Call call, String person) {
        events.publish(members.scope().roleChanged(id(call), person));
    }

    private String id(Call call) {
        return members.scope().idIn(call);
    }

    private String account(Call call) {
        Person person = people.named(call.path("username"));
        if (person == null) {
            throw HttpError.notFound("nobody has that username; an administrator can invite them");
        }
        return person.id();
    }
}
