package dev.anxstudio.client.studio.transfer;

import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows the state of uploads and downloads in the header, the player and the banners. */
final class TransferView {
    private final TemplateView view = new TemplateView("transfer");
    private final ProjectMedia projectMedia;
    private final Banner failed;
    private final Banner differing;
    private List<Transfer> alternatives = List.of();
    private @Nullable Transfer offered;

    /** {@code chosen} takes a transfer that the user has asked for. */
    TransferView(EditorScreen screen, Consumer<Transfer> chosen, Runnable retry) {
        projectMedia = screen.workspace().media();
        failed = new Banner(screen.banners());
        failed.withButton("Try again", () -> {
            failed.show("");
            retry.run();
        });
        differing = new Banner(screen.banners())
                .withButton("Use the server's", () -> choose(0, chosen))
                .withButton("Upload mine", () -> choose(1, chosen));
        view.get("download").onClick(() -> chosen.accept(Objects.requireNonNull(offered)));
        screen.headerSlot().append(view.root());
    }

    void showProgress(Transfer transfer, boolean paused) {
        double share = transfer.moved() / transfer.size();
        String whole = transfer.verb() + " " + transfer.name() + ", " + Wording.size(transfer.moved()) + " of "
                + Wording.size(transfer.size());
        view.root().setHidden(false);
        view.get("download").setHidden(true);
        view.get("progress").setHidden(false);
        view.get("progress").setAttribute("title", whole + ". After a break it goes on from there.");
        view.get("text").setText((paused ? "Paused at" : transfer.verb()) + " " + (int) (100 * share) + "%");
        view.get("bar").setAttribute("value", Double.toString(share));
        projectMedia.setMissingStatus(transfer instanceof MediaDownload ? whole : "");
    }

    /**
     * No transfer is running. {@code awaited} names a file that the server lacks too, and {@code optional} can be asked
     * for.
     */
    void showIdle(String awaited, @Nullable MediaDownload optional) {
        offered = optional;
        view.root().setHidden(optional == null);
        view.get("progress").setHidden(true);
        view.get("download").setHidden(false);
        view.get("download").setText(optional == null ? "" : "Download " + Wording.size(optional.size()));
        if (projectMedia.missing().isEmpty() || (awaited.isEmpty() && optional == null)) {
            projectMedia.setMissingStatus("");
        } else {
            projectMedia.setMissingStatus(
                    awaited.isEmpty()
                            ? "Opening the recording on the server…"
                            : awaited
                                    + " is not on the server yet. It shows here once an editor who has it opens the project.");
        }
    }

    void showFailure(Transfer transfer, RuntimeException failure) {
        failed.show(transfer.verb() + " " + transfer.name() + " failed: " + Wording.cause(failure) + ".");
    }

    void offerChoice(MediaDownload download, MediaUpload upload) {
        alternatives = List.of(download, upload);
        differing.show("Your " + upload.name() + " is not the file that the server has, which the others see.");
    }

    void withdrawChoice() {
        differing.show("");
    }

    private void choose(int alternative, Consumer<Transfer> chosen) {
        withdrawChoice();
        chosen.accept(alternatives.get(alternative));
    }
}
