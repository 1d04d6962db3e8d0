package dev.anxstudio.cli;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.importing.FolderImporter;
import dev.anxstudio.server.importing.ImportLog;
import dev.anxstudio.server.importing.ImportTarget;
import dev.anxstudio.text.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code anx import}. */
@Command(
        name = "import",
        description = "Makes a server's project of each recording in a folder, with the annotations beside it.")
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder; those within it are read too.")
    private Path folder = Path.of("");

    @Option(
            names = "--owner",
            paramLabel = "USER",
            required = true,
            description = "The username of who gets the projects.")
    private String username = "";

    @Option(
            names = "--collection",
            paramLabel = "NAME",
            description = "The collection to put them in, whose template then applies. It is made if it is new.")
    private @Nullable String collection;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of the annotation files that are not Unicode, such as windows-1251.")
    private String encoding = "";

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Mixin
    private LimitOptions limits = new LimitOptions();

    @Override
    public Integer call() throws IOException {
        if (!Files.isDirectory(folder)) {
            throw InputException.notFound("this is not a folder").inFile(folder.toString());
        }
        if (!encoding.isEmpty() && ReadSettings.DEFAULT.codePages().decode(new byte[0], encoding) == null) {
            throw InputException.unsupported(Location.NONE, Strings.quote(encoding) + " is not a known encoding");
        }
        ImportLog log = new ImportLog(folder.toRealPath(), line -> System.err.println(printable(line)));
        try (Database database = store.openWithOriginals();
                ImportTarget target =
                        new ImportTarget(database, store.folder(), limits.limits(), owner(new PersonStore(database)))) {
            if (collection != null && target.useCollection(Fields.line("--collection", collection))) {
                System.err.println("anx: made the collection " + Strings.quote(collection));
            }
            FolderImporter.run(target, log, encoding);
        } catch (HttpError e) {
            throw InputException.malformed(Location.NONE, e.detail());
        }
        log.summary().forEach(line -> System.out.println(printable(line)));
        return log.isComplete() ? 0 : Main.BAD_INPUT;
    }

    /** Only a server with no accounts gets a new one, so that a mistyped name is not given a whole archive. */
    private Person owner(PersonStore people) {
        Person person = people.accounts().isEmpty() ? people.ensure(username) : people.named(username);
        if (person == null) {
            throw InputException.notFound(
                    "nobody has the username " + Strings.quote(username) + "; 'anx token USER' makes an account");
        } else if (person.disabled()) {
            throw InputException.notFound("the account " + person.username() + " is disabled");
        }
        return person;
    }

    /** A file's name could otherwise steer the terminal. */
    private static String printable(String line) {
        return line.replaceAll("\\p{Cc}", " ");
    }
}
