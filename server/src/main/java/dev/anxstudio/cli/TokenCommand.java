package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.accounts.CredentialStore;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.accounts.PersonStore;
import dev.anxstudio.server.db.Database;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code anx token}. */
@Command(name = "token", description = "Prints a new API token, and makes the user if there is none of that name.")
final class TokenCommand implements Callable<Integer> {
    @Parameters(paramLabel = "USER", description = "A username.")
    private String username = "";

    @Mixin
    private StoreOptions store = new StoreOptions();

    @Override
    public Integer call() throws IOException {
        try (Database database = store.open()) {
            Person person = new PersonStore(database).ensure(username);
            if (person.disabled()) {
                throw InputException.notFound("the account " + person.username() + " is disabled");
            }
            System.out.println(new CredentialStore(database)
                    .issueToken(person.id(), "anx token")
                    .secret());
        }
        return 0;
    }
}
