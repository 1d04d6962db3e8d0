package dev.anxstudio.server.erasure;

import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Compaction;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.project.media.ReplacedMedia;
import dev.anxstudio.server.publish.PublicationRenewal;
import dev.anxstudio.server.publish.PublicationStore;
import dev.anxstudio.server.search.Indexer;
import java.util.List;

/** Erases a project's past. Each step can be repeated, so asking again finishes an erasure that was cut short. */
public record HistoryEraser(
        Database database, EventBus events, ReplacedMedia media, PublicationStore publications, Indexer indexer) {
    record ErasureReply(
            @Description("Where the history now begins") int sequence,

            @Description("A publication is made anew from the present, or taken down if that fails")
            PublicationRenewal.Outcome publication,

            @Description("False if the database was too busy to rewrite its files; erase again later")
            boolean compacted) {}

    public void addTo(RouteRegistry routes) {
        routes.delete(
                        "/api/projects/{project}/history",
                        Access.OWNER,
                        "Erase the project's past for good; its present stays")
                .answers(200, ErasureReply.class)
                .to(call -> erase(call.project(), call.caller().author()));
    }

    /** The media goes first, because only the history tells which files were once imported. */
    private ErasureReply erase(String project, Author owner) {
        ProjectLog log = media.logs().of(project);
        List<String> formerImports = log.formerImports();
        media.of(project).forEach(file -> media.library().remove(project, file));
        PublicationRenewal renewal =
                new PublicationRenewal(publications, project, log.current().project());
        Snapshot present = log.erase(owner, state -> FormerNames.removedFrom(state, formerImports));
        PublicationRenewal.Outcome outcome = renewal.finish(present, owner.id());
        events.publish(new ChangeEvent(ChangeEvent.Kind.ERASED, project, ""));
        publications.discardUnusedMedia();
        indexer.renew(project);
        return new ErasureReply(present.sequence(), outcome, Compaction.run(database));
    }
}
