package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.accounts.AccountServices;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.OmitIfNull;
import dev.anxstudio.server.http.RouteRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making, revoking and opening the guest links of projects and collections, and removing one who came by them. */
public final class GuestRoutes {
    private final Database database;
    private final AccountServices accounts;
    private final EventBus events;

    record GuestLinkRequest(
            @Description("Editor at most") Role role,
            @Description("Whom it is for") @Nullable String label,

            @Description("When it stops working, also for those who have opened it") @Nullable
            Long expires) {}

    record GuestLinkReply(
            String id,
            Role role,
            String label,
            @Nullable Long expires,
            @Description("How many have opened it") int guests,

            @Description("Shown only once, when the link is made") @OmitIfNull @Nullable
            String url) {}

    record GuestLinkList(List<GuestLinkReply> links) {}

    record InspectGuestLinkRequest(
            @Description("From the link's #guest=") String secret) {}

    record AcceptGuestLinkRequest(
            @Description("From the link's #guest=") String secret,

            @Description("As others see it; not used if already signed in") @Nullable
            String name) {}

    record GuestLinkTarget(
            @Description("Empty if it leads to a collection")
            String project,

            String title,
            Role role,

            @Description("If it leads to one") @OmitIfNull @Nullable
            String collection) {}

    record GuestList(List<GuestLinkStore.Guest> guests) {}

    public GuestRoutes(Database database, AccountServices accounts, EventBus events) {
        this.database = database;
        this.accounts = accounts;
        this.events = events;
    }

    public void addTo(RouteRegistry routes) {
        for (AccessScope scope : AccessScope.values()) {
            addOwnersRoutes(routes, scope, new GuestLinkStore(database, scope));
        }
        routes.post("/api/guest/inspect", Access.ANYONE, "See where a guest link leads")
                .takes(InspectGuestLinkRequest.class)
                .answers(200, GuestLinkTarget.class)
                .to(call -> target(
                        find(call, call.body(InspectGuestLinkRequest.class).secret())));
        routes.post("/api/guest/accept", Access.ANYONE, "Open a guest link; gives a session cookie if there is none")
                .takes(AcceptGuestLinkRequest.class)
                .answers(200, GuestLinkTarget.class)
                .to(this::accept);
    }

    private void addOwnersRoutes(RouteRegistry routes, AccessScope scope, GuestLinkStore links) {
        String path = scope.path();
        routes.get(path + "/links", Access.OWNER, "The " + scope.noun + "'s guest links that still hold")
                .answers(200, GuestLinkList.class)
                .to(call -> new GuestLinkList(links.of(scope.idIn(call)).stream()
                        .map(link -> describe(link, null))
                        .toList()));
        routes.post(path + "/links", Access.OWNER, "Make a link that lets anyone who has it in, with no account")
                .takes(GuestLinkRequest.class)
                .answers(201, GuestLinkReply.class)
                .to(call -> create(call, links));
        routes.delete(path + "/links/{link}", Access.OWNER, "Revoke a guest link, and end its guests' connections")
                .answersNothing()
                .to(call -> revoke(call, links));
        routes.get(path + "/guests", Access.OWNER, "Those who are in by a guest link")
                .answers(200, GuestList.class)
                .to(call -> new GuestList(links.guestsOf(scope.idIn(call))));
        routes.delete(path + "/guests/{guest}", Access.OWNER, "Remove one guest, whom the same link then refuses")
                .answersNothing()
                .to(call -> removeGuest(call, links));
    }

    private GuestLinkReply create(Call call, GuestLinkStore links) {
        GuestLinkRequest request = call.body(GuestLinkRequest.class);
        Role role = request.role();
        if (role == Role.OWNER) {
            throw HttpError.badRequest("a guest can be an editor at most");
        }
        Long expires = request.expires();
        if (expires != null && expires <= System.currentTimeMillis()) {
            throw HttpError.badRequest("\"expires\" is in the past; it counts milliseconds since 1970");
        }
        String secret = Secrets.newSecret();
        links.add(secret, links.scope().idIn(call), role, Fields.lineOr("label", request.label(), ""), expires);
        return describe(GuestLinkStore.find(database, secret), call.baseUrl() + "/#guest=" + secret);
    }

    private void revoke(Call call, GuestLinkStore links) {
        String target = links.scope().idIn(call);
        List<GuestLinkStore.Guest> guests = links.guestsOf(target);
        links.revoke(target, call.path("link"));
        guests.stream()
                .map(guest -> links.scope().roleChanged(target, guest.id()))
                .distinct()
                .forEach(events::publish);
    }

    private void removeGuest(Call call, GuestLinkStore links) {
        String target = links.scope().idIn(call);
        String guest = call.path("guest");
        if (!Secrets.isId(guest) || !links.bar(target, guest)) {
            throw HttpError.notFound("the " + links.scope().noun + " has no such guest");
        }
        events.publish(links.scope().roleChanged(target, guest));
    }

    private GuestLinkTarget accept(Call call) {
        AcceptGuestLinkRequest request = call.body(AcceptGuestLinkRequest.class);
        GuestLinkStore.Link link = find(call, request.secret());
        Caller visitor = call.visitor();
        String person = visitor != null
                ? visitor.id()
                : accounts.people()
                        .addGuest(Fields.lineOr("name", request.name(), "Anonymous"))
                        .id();
        if (visitor == null) {
            accounts.credentials().startSession(call, person);
        }
        new GuestLinkStore(database, link.scope()).admit(link, person);
        events.publish(link.scope().roleChanged(link.target(), person));
        return target(link);
    }

    private GuestLinkStore.Link find(Call call, String secret) {
        return accounts.attempts().from(call, () -> GuestLinkStore.find(database, secret));
    }

    private static GuestLinkReply describe(GuestLinkStore.Link link, @Nullable String url) {
        return new GuestLinkReply(link.id(), link.role(), link.label(), link.expires(), link.guests(), url);
    }

    private static GuestLinkTarget target(GuestLinkStore.Link link) {
        return link.scope() == AccessScope.PROJECT
                ? new GuestLinkTarget(link.target(), link.title(), link.role(), null)
                : new GuestLinkTarget("", link.title(), link.role(), link.target());
    }
}
