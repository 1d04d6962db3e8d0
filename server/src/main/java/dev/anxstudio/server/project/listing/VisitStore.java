package dev.anxstudio.server.project.listing;

import dev.anxstudio.server.db.Database;

/** How far into each project's log each person has seen. */
public record VisitStore(Database database) {
    /** Notes that a person has seen a project as it is now. It does nothing if either has been deleted. */
    public void record(String person, String project) {
        database.execute(
                "INSERT INTO visits (person, project, sequence) SELECT u.id, p.id, p.sequence FROM people u, projects p"
                        + " WHERE u.id = ? AND p.id = ? ON CONFLICT (person, project) DO UPDATE SET sequence = excluded.sequence",
                person,
                project);
    }
}
