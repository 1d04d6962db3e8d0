package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.ui.ProgressDialog;
import dev.anxstudio.client.studio.ui.SiteFiles;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Strings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Packs a built .anx with a page and the player, as a ZIP archive whose files any static host can serve. */
final class WebsiteArchive {
    /** The page's template names it too. A user's own name could be one that some host changes or hides. */
    private static final String RECORDING = "recording.anx";

    private static final String PAGE_FILES = "website/";
    private static final String PLAYER_FILES = "player/";

    private final FileArchive archive = new FileArchive();

    private WebsiteArchive() {}

    /** {@code document} is the one that the .anx was built from. */
    static Promise<MediaJobs.Built> pack(Document document, MediaJobs.Built anx, String name) {
        WebsiteArchive website = new WebsiteArchive();
        ProgressDialog progress = new ProgressDialog("Packing " + name);
        progress.onCancel(website.archive::cancel);
        List<String> problems = new ArrayList<>(anx.problems());
        return progress.until(website.addPage(document, problems)
                .chain(page -> website.addPlayer())
                .chain(player -> website.archive.add(RECORDING, anx.file(), progress::showBytes))
                .map(recording -> new MediaJobs.Built(website.archive.finish(name), problems)));
    }

    private Promise<List<String>> addPage(Document document, List<String> problems) {
        return SiteFiles.text(PAGE_FILES + "page.html").chain(template -> {
            WebsitePage page = new WebsitePage(template, document);
            archive.add("index.html", page.markup().getBytes(StandardCharsets.UTF_8));
            for (String address : page.filesBeside()) {
                problems.add(
                        "The clips refer to " + address + ", which is not in the archive. Put it beside index.html.");
            }
            return copy(PAGE_FILES, List.of("page.css", "page.js"), "");
        });
    }

    private Promise<List<String>> addPlayer() {
        return SiteFiles.text(PLAYER_FILES + "files.txt")
                .chain(list -> copy(PLAYER_FILES, Strings.words(list), PLAYER_FILES));
    }

    private Promise<List<String>> copy(String from, List<String> names, String to) {
        return Promise.each(
                names,
                name -> SiteFiles.fetch(from + name).chain(file -> archive.add(to + name, file, (done, all) -> {})));
    }
}
