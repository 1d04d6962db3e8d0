package dev.anxstudio.client.studio.sharing;

import dev.anxstudio.client.browser.NumberFields;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.studio.accounts.PeopleDialog;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.AsyncList;
import dev.anxstudio.client.studio.ui.CopyField;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.core.JSDate;

/** Who has access to a shared project or a collection. Everyone sees the members; an owner also changes them and the guest links. */
public final class ShareDialog {
    private static final double HOUR_MS = 3_600_000;

    private final TemplateView view = new TemplateView("share");
    private final String path;
    private final LoginSession session;
    private final boolean owner;
    private final CopyField guestLink = new CopyField(view.get("guest-link"), "New guest link");
    private Runnable linksChanged = () -> {};

    private ShareDialog(String path, LoginSession session, boolean owner) {
        this.path = path;
        this.session = session;
        this.owner = owner;
    }

    public static void show(String id, LoginSession session, boolean owner) {
        new ShareDialog(Api.project(id), session, owner).open("Share", ProjectSummary.FRAGMENT + id);
    }

    public static void show(ProjectCollection collection, LoginSession session) {
        ShareDialog dialog = new ShareDialog(collection.path(), session, collection.role() == Role.OWNER);
        dialog.view.get("about-project").setHidden(true);
        dialog.view.get("about-collection").setHidden(false);
        dialog.open("Share " + collection.name(), ProjectCollection.FRAGMENT + collection.id());
    }

    private void open(String title, String fragment) {
        new CopyField(view.get("address"), "Address, for those with access").show(Url.resolve("#" + fragment), "");
        AsyncList members = new AsyncList(view.get("members"), "", this::readMembers, this::showMember);
        members.addWith(
                view.get("member-form"),
                () -> setRole(
                        view.get("person").getValue(), view.get("member-role").getValue()));
        members.refresh();
        view.get("member-form").setHidden(!owner);
        view.get("guests").setHidden(!owner);
        view.get("invite").setHidden(!owner || !session.isAdministrator());
        view.get("invite").onClick(() -> PeopleDialog.show(session));
        if (owner) {
            AsyncList guests = new AsyncList(view.get("guest-list"), "", this::readGuests, this::showGuest);
            AsyncList links = new AsyncList(
                    view.get("links"),
                    "No guest link is in force.",
                    () -> {
                        guests.refresh();
                        return Api.list(path + "/links", "links");
                    },
                    this::showLink);
            linksChanged = links::refresh;
            links.addWith(view.get("link-form"), this::makeLink);
            links.refresh();
        }
        new Dialog(title, view.root()).show();
    }

    private Promise<List<Json>> readMembers() {
        return Api.get(path + "/members")
                .map(answer -> {
                    view.get("inherited").setHidden(!answer.get("inCollection").asBoolean());
                    return answer.get("members").items();
                })
                .chain(members -> !owner
                        ? Promise.done(members)
                        : Api.list("users", "users").map(users -> {
                            offerPeople(users, members);
                            return members;
                        }));
    }

    private void offerPeople(List<Json> users, List<Json> members) {
        Map<String, String> others = new LinkedHashMap<>();
        for (Json account : users) {
            User user = User.of(account);
            if (!account.get("disabled").asBoolean()) {
                others.put(user.username(), user.name() + " (" + user.username() + ")");
            }
        }
        members.forEach(member -> others.remove(User.of(member).username()));
        TemplateView.setOptions(
                view.get("person"), others.isEmpty() ? Map.of("", "Nobody else has an account") : others);
        view.get("add").setDisabled(others.isEmpty());
    }

    private void showMember(Json member, AsyncList.Entry entry) {
        User user = User.of(member);
        Role role = Labels.roleIn(member);
        entry.person(user.author(), user.username());
        if (!owner) {
            entry.note(Labels.role(role));
            return;
        }
        Map<String, String> roles = new LinkedHashMap<>();
        for (Role choice : List.of(Role.OWNER, Role.EDITOR, Role.COMMENTER, Role.VIEWER)) {
            roles.put(choice.label(), Labels.role(choice));
        }
        entry.choice("Role", roles, role.label(), chosen -> setRole(user.username(), chosen))
                .button("Remove", () -> Api.delete(memberPath(user.username())));
    }

    private Promise<?> setRole(String username, String role) {
        return Api.put(memberPath(username), Json.object().put("role", role));
    }

    private String memberPath(String username) {
        return path + "/members/" + PercentEncoding.encode(username);
    }

    private Promise<?> makeLink() {
        double hours = NumberFields.numberIn(view.get("expiry"));
        Json link = Json.object()
                .put("role", view.get("link-role").getValue())
                .put("label", view.get("label").getValue());
        if (hours > 0) {
            link.put("expires", (long) (JSDate.now() + hours * HOUR_MS));
        }
        return Api.post(path + "/links", link).map(made -> {
            view.get("label").setValue("");
            guestLink.offer(made.get("url").asString(), "Copy it now: it is shown only this once.");
            return made;
        });
    }

    private Promise<List<Json>> readGuests() {
        return Api.list(path + "/guests", "guests").map(guests -> {
            view.get("guest-section").setHidden(guests.isEmpty());
            return guests;
        });
    }

    private void showGuest(Json guest, AsyncList.Entry entry) {
        String id = guest.get("id").asString();
        entry.person(
                        new Author(id, guest.get("name").asString()),
                        guest.get("username").asString("No account"))
                .note(Labels.role(Labels.roleIn(guest)))
                .button("Remove", () -> Api.delete(path + "/guests/" + id).andFinally(linksChanged));
    }

    private void showLink(Json link, AsyncList.Entry entry) {
        String label = link.get("label").asString("");
        String facts = Labels.role(Labels.roleIn(link))
                + " · " + Wording.count(link.get("guests").asInt(), "guest")
                + " · " + (link.has("expires") ? "Until " + Labels.date(link.get("expires")) : "Never expires");
        entry.thing("link", label.isEmpty() ? "Guest link" : label, facts)
                .question(
                        "Revoke",
                        () -> Dialog.report(
                                        "Revoke this link?",
                                        "It stops working for good, and everyone who came by it is put out at once.",
                                        List.of())
                                .withRequest("Revoke", () -> {
                                    guestLink.show("", "");
                                    return Api.delete(
                                            path + "/links/" + link.get("id").asString());
                                }));
    }
}
