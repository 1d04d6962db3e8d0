package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.accounts.AccountServices;
import dev.anxstudio.server.db.ChangeEvent;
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

/** Making, revoking and opening guest links. */
public final class GuestRoutes {
    private static final String PATH = "/api/projects/{project}/links";

    private final GuestLinkStore links;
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

    record GuestLinkTarget(String project, String title, Role role) {}

    public GuestRoutes(Database database, AccountServices accounts, EventBus events) {
        this.links = new GuestLinkStore(database);
        this.accounts = accounts;
        this.events = events;
    }

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.OWNER, "The project's guest links that still hold")
                .answers(200, GuestLinkList.class)
                .to(call -> new GuestLinkList(links.of(call.project()).stream()
                        .map(link -> describe(link, null))
                        .toList()));
        routes.post(PATH, Access.OWNER, "Make a link that lets anyone who has it in, with no account")
                .takes(GuestLinkRequest.class)
                .answers(201, GuestLinkReply.class)
                .to(this::create);
        routes.delete(PATH + "/{link}", Access.OWNER, "Revoke a guest link, and end its guests' connections")
                .answersNothing()
                .to(this::revoke);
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

    private GuestLinkReply create(Call call) {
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
        links.add(secret, call.project(), role, Fields.lineOr("label", request.label(), ""), expires);
        return describe(links.find(secret), call.baseUrl() + "/#guest=" + secret);
    }

    private void revoke(Call call) {
        links.revoke(call.project(), call.path("link"));
        events.publish(ChangeEvent.accessChanged(call.project()));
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
        links.admit(link, person);
        events.publish(ChangeEvent.accessChanged(link.project()));
        return target(link);
    }

    private GuestLinkStore.Link find(Call call, String secret) {
        return accounts.attempts().from(call, () -> links.find(secret));
    }

    private static GuestLinkReply describe(GuestLinkStore.Link link, @Nullable String url) {
        return new GuestLinkReply(link.id(), link.role(), link.label(), link.expires(), link.guests(), url);
    }

    private static GuestLinkTarget target(GuestLinkStore.Link link) {
        return new GuestLinkTarget(link.project(), link.title(), link.role());
    }
}
