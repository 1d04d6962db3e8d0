package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArrayReader;

/** The two ways in which files reach the page: chosen in an input, or dropped on it. */
public final class FileChoice {
    private FileChoice() {}

    public static void onChosen(Html input, Consumer<List<LocalFile>> action) {
        input.on("change", event -> {
            List<LocalFile> files = list(input.getFiles());
            // Otherwise choosing the same file again would be no change.
            input.setValue("");
            if (!files.isEmpty()) {
                action.accept(files);
            }
        });
    }

    public static void onDropped(Consumer<List<LocalFile>> action) {
        Window window = Window.current();
        window.addEventListener("dragover", event -> {
            if (Device.carriesFiles(event)) {
                event.preventDefault();
                Html.root().toggleAttribute("data-dropping", true);
            }
        });
        window.addEventListener("dragleave", event -> Html.root().toggleAttribute("data-dropping", false));
        window.addEventListener("drop", event -> {
            Html.root().toggleAttribute("data-dropping", false);
            if (Device.carriesFiles(event)) {
                event.preventDefault();
                action.accept(list(Device.droppedFiles(event)));
            }
        });
    }

    private static List<LocalFile> list(JSArrayReader<LocalFile> files) {
        List<LocalFile> list = new ArrayList<>();
        for (int i = 0; i < files.getLength(); i++) {
            list.add(files.get(i));
        }
        return list;
    }
}
