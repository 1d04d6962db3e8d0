package dev.anxstudio.client.studio.accounts;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.ui.AsyncList;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.util.List;

/** For administrators: what each account stores, and the quotas. */
final class StorageDialog {
    private static final double GIGABYTE = 1e9;
    private static final double MAX_GIGABYTES = 1e6;

    private final TemplateView view = new TemplateView("storage");
    private Json defaultQuota = Json.NULL;

    private StorageDialog() {}

    static void show() {
        new StorageDialog().open();
    }

    private void open() {
        AsyncList people = new AsyncList(view.get("people"), "", this::read, StorageDialog::fill);
        view.get("change")
                .onClick(() -> ask("Default quota", "admin/quota", defaultQuota, "Leave it empty for no limit.")
                        .onClose(people::refresh)
                        .show());
        people.refresh();
        new Dialog("Storage", view.root()).show();
    }

    private Promise<List<Json>> read() {
        return Api.get("admin/storage").map(answer -> {
            defaultQuota = answer.get("defaultQuota");
            view.get("default")
                    .setText("Default quota: "
                            + (defaultQuota.isNull() ? "no limit" : Wording.size(defaultQuota.asDouble())));
            return answer.get("people").items();
        });
    }

    private static void fill(Json person, AsyncList.Entry entry) {
        Author account =
                new Author(person.get("id").asString(), person.get("name").asString());
        String used = Wording.size(
                person.get("media").asDouble() + person.get("annotations").asDouble());
        entry.person(
                        account,
                        person.get("username").asString() + " · "
                                + Wording.count(person.get("projects").asInt(), "project")
                                + (person.has("quota") ? " · Own quota" : ""))
                .note(
                        person.has("allowed")
                                ? used + " of "
                                        + Wording.size(person.get("allowed").asDouble())
                                : used)
                .question(
                        "Quota",
                        () -> ask(
                                "Quota of " + account.name(),
                                "users/" + account.id() + "/quota",
                                person.get("quota"),
                                "Leave it empty for the default."));
    }

    private static Dialog ask(String title, String path, Json present, String hint) {
        TemplateView fields = new TemplateView("quota");
        fields.get("gigabytes")
                .setValue(
                        present.isNull()
                                ? ""
                                : Rational.of(present.asLong(), (long) GIGABYTE).toDecimal(9));
        fields.get("hint").setText(hint);
        return new Dialog(title, fields.root()).withRequest("Save", () -> {
            String typed = fields.get("gigabytes").getValue().trim();
            return typed.isEmpty()
                    ? Api.delete(path)
                    : Api.put(path, Json.object().put("bytes", bytes(typed)));
        });
    }

    private static long bytes(String typed) {
        double gigabytes;
        try {
            gigabytes = Double.parseDouble(typed);
        } catch (NumberFormatException e) {
            gigabytes = Double.NaN;
        }
        if (!(gigabytes >= 0 && gigabytes <= MAX_GIGABYTES)) {
            throw InputException.malformed(Location.NONE, "type a number of gigabytes, such as 20 or 0.5");
        }
        return (long) Math.rint(gigabytes * GIGABYTE);
    }
}
