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
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RequestBody;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.text.json.Json;

/** Making, revoking and opening guest links. */
public final class GuestRoutes {
    private static final String PATH = "/api/projects/{project}/links";
    private static final String LINK = "{id, role, label, expires, guests}";
    private static final String DESTINATION = "{project, title, role}";

    private final GuestLinkStore links;
    private final AccountServices accounts;
    private final EventBus events;

    public GuestRoutes(Database database, AccountServices accounts, EventBus events) {
        this.links = new GuestLinkStore(database);
        this.accounts = accounts;
        this.events = events;
    }

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.OWNER, "The project's guest links that still hold")
                .answers(200, "{links: [" + LINK + "]}")
                .to(call -> call.reply("links", links.of(call.project()), GuestRoutes::describe));
        routes.post(PATH, Access.OWNER, "Make a link that lets anyone who has it in, with no account")
                .field("role", "string", "editor, commenter or viewer")
                .optional("label", "string", "Whom it is for")
                .optional("expires", "integer", "When it stops working, also for those who have opened it")
                .answers(201, LINK + " and url, which is shown only this once")
                .to(this::create);
        routes.delete(PATH + "/{link}", Access.OWNER, "Revoke a guest link, and end its guests' connections")
                .answersNothing()
                .to(this::revoke);
        routes.post("/api/guest/inspect", Access.ANYONE, "See where a guest link leads")
                .field("secret", "string", "From the link's #guest=")
                .answers(200, DESTINATION)
                .to(call -> call.reply(destination(find(call, call.body()))));
        routes.post("/api/guest/accept", Access.ANYONE, "Open a guest link; gives a session cookie if there is none")
                .field("secret", "string", "From the link's #guest=")
                .optional("name", "string", "As others see it; not used if already signed in")
                .answers(200, DESTINATION)
                .to(this::accept);
    }

    private void create(Call call) {
        RequestBody body = call.body();
        Role role = Role.labelled(body.text("role"));
        if (role == Role.OWNER) {
            throw HttpError.badRequest("a guest can be an editor at most");
        }
        Long expires = body.has("expires") ? Long.valueOf(body.count("expires")) : null;
        if (expires != null && expires <= System.currentTimeMillis()) {
            throw HttpError.badRequest("\"expires\" is in the past; it counts milliseconds since 1970");
        }
        String secret = Secrets.newSecret();
        links.add(secret, call.project(), role, body.lineOr("label", ""), expires);
        call.reply(describe(links.find(secret)).put("url", call.baseUrl() + "/#guest=" + secret));
    }

    private void revoke(Call call) {
        links.revoke(call.project(), call.path("link"));
        events.publish(ChangeEvent.accessChanged(call.project()));
    }

    private void accept(Call call) {
        RequestBody body = call.body();
        GuestLinkStore.Link link = find(call, body);
        Caller visitor = call.visitor();
        String person = visitor != null
                ? visitor.id()
                : accounts.people().addGuest(body.lineOr("name", "Anonymous")).id();
        if (visitor == null) {
            accounts.credentials().startSession(call, person);
        }
        links.admit(link, person);
        events.publish(ChangeEvent.accessChanged(link.project()));
        call.reply(destination(link));
    }

    private GuestLinkStore.Link find(Call call, RequestBody body) {
        String secret = body.text("secret");
        return accounts.attempts().from(call, () -> links.find(secret));
    }

    private static Json describe(GuestLinkStore.Link link) {
        return Json.object()
                .put("id", link.id())
                .put("role", link.role().label())
                .put("label", link.label())
                .put("expires", link.expires())
                .put("guests", link.guests());
    }

    private static Json destination(GuestLinkStore.Link link) {
        return Json.object()
                .put("project", link.project())
                .put("title", link.title())
                .put("role", link.role().label());
    }
}
