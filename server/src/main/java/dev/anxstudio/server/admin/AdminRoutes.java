package dev.anxstudio.server.admin;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.ProjectStore;
import dev.anxstudio.server.project.collection.CollectionStore;
import dev.anxstudio.server.project.members.MemberStore;
import dev.anxstudio.server.publish.CollectionPublicationStore;
import dev.anxstudio.server.publish.PublicationStore;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listing projects, taking a page down, giving a project an owner, and deleting an account. Each change is logged. */
public record AdminRoutes(
        Database database,
        EventBus events,
        PersonStore people,
        MemberStore members,
        ProjectStore projects,
        PublicationStore publications) {
    private static final Logger LOG = LoggerFactory.getLogger(AdminRoutes.class);
    private static final String PATH = "/api/admin/projects";

    record RegisteredProjectList(
            List<ProjectRegister.RegisteredProject> projects,

            @Description("For each collection that has just one owner, that account's id")
            List<String> soleCollectionOwners,

            @Description("The collections that have a page") List<RegisteredCollection> publishedCollections) {}

    record RegisteredCollection(String id, String slug) {}

    record OwnerRequest(
            @Description("Anyone's but the caller's own") String username) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.ADMINISTRATOR, "Every project's owners and size, the largest first")
                .answers(200, RegisteredProjectList.class)
                .to(this::list);
        routes.delete(
                        "/api/admin/collections/{collection}/publication",
                        Access.ADMINISTRATOR,
                        "Take a collection's page down")
                .answersNothing()
                .to(this::takeDownCollection);
        routes.delete(PATH + "/{project}/publication", Access.ADMINISTRATOR, "Take a project's page down")
                .answersNothing()
                .to(this::takeDown);
        routes.put(PATH + "/{project}/owner", Access.ADMINISTRATOR, "Make an account an owner of a project")
                .takes(OwnerRequest.class)
                .answersNothing()
                .to(this::addOwner);
        routes.delete("/api/users/{user}", Access.ADMINISTRATOR, "Delete an account, with its sessions and tokens")
                .query("heir", "The username of who gets the projects and collections that have no other owner")
                .query("projects", "\"delete\" deletes those for good instead")
                .answersNothing()
                .to(this::deleteAccount);
    }

    private RegisteredProjectList list(Call call) {
        return new RegisteredProjectList(
                register().all(),
                register().soleCollectionOwners(),
                new CollectionPublicationStore(database)
                        .all().stream()
                                .map(page -> new RegisteredCollection(page.collection(), page.slug()))
                                .toList());
    }

    private void takeDownCollection(Call call) {
        CollectionPublicationStore pages = new CollectionPublicationStore(database);
        if (!Secrets.isId(call.collection()) || pages.of(call.collection()) == null) {
            throw HttpError.notFound("no collection of that id has a page");
        }
        pages.unpublish(call.collection());
        LOG.warn(
                "administrator {} took down the page of collection {}",
                call.caller().id(),
                call.collection());
    }

    private void takeDown(Call call) {
        publications.unpublish(project(call));
        LOG.warn(
                "administrator {} took down the page of project {}",
                call.caller().id(),
                call.project());
    }

    private void addOwner(Call call) {
        give(call, project(call), newOwner(call, call.body(OwnerRequest.class).username()));
    }

    private void deleteAccount(Call call) {
        Person person = people.account(call.path("user"));
        if (person.id().equals(call.caller().id())) {
            throw HttpError.conflict("only another administrator can delete your account");
        }
        List<String> orphans = register().ownedOnlyBy(person.id());
        CollectionStore collections = new CollectionStore(database, events);
        List<String> orphanedCollections = collections.ownedOnlyBy(person.id());
        String heirName = call.query("heir", "");
        if (!heirName.isEmpty()) {
            Person heir = newOwner(call, heirName);
            if (heir.id().equals(person.id())) {
                throw HttpError.conflict("the heir must be another account");
            }
            orphans.forEach(project -> give(call, project, heir));
            orphanedCollections.forEach(collection -> collections.members().set(collection, heir.id(), Role.OWNER));
            events.publish(ChangeEvent.personChanged(heir.id()));
        } else if (call.query("projects", "").equals("delete")) {
            orphans.forEach(projects::destroy);
            orphanedCollections.forEach(collections::delete);
        }
        database.change(handle -> {
            int left = register().ownedOnlyBy(person.id()).size();
            if (left > 0) {
                throw HttpError.conflict("this account is the only owner of " + left
                        + (left == 1 ? " project" : " projects") + "; name an \"heir\", or add \"projects=delete\"");
            }
            if (!collections.ownedOnlyBy(person.id()).isEmpty()) {
                throw HttpError.conflict(
                        "this account is the only owner of a collection; name an \"heir\", or add \"projects=delete\"");
            }
            people.delete(person.id());
        });
        events.publish(ChangeEvent.personChanged(person.id()));
        LOG.warn("administrator {} deleted the account {}", call.caller().id(), person.id());
    }

    private void give(Call call, String project, Person owner) {
        members.set(project, owner.id(), Role.OWNER);
        events.publish(ChangeEvent.accessChanged(project));
        LOG.warn(
                "administrator {} made {} an owner of project {}", call.caller().id(), owner.id(), project);
    }

    private Person newOwner(Call call, String username) {
        Person person = people.named(username);
        if (person == null) {
            throw HttpError.notFound("nobody has that username");
        }
        if (person.id().equals(call.caller().id())) {
            throw HttpError.forbidden("an administrator cannot give a project to themselves");
        }
        if (person.disabled()) {
            throw HttpError.conflict("that account is disabled");
        }
        return person;
    }

    private String project(Call call) {
        if (!register().has(call.project())) {
            throw HttpError.notFound("there is no such project");
        }
        return call.project();
    }

    private ProjectRegister register() {
        return new ProjectRegister(database);
    }
}
