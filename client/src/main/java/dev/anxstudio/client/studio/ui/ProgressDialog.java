package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Promise;

/** A dialog that shows how far some work is, and lets the user call it off. */
public final class ProgressDialog {
    private final TemplateView view = new TemplateView("progress");
    private final Dialog dialog;
    private Runnable canceller = () -> {};
    private boolean cancelled;
    private boolean finished;

    public ProgressDialog(String title) {
        dialog = new Dialog(title, view.root()).cancellable().show();
        dialog.onClose(() -> {
            cancelled = !finished;
            onCancel(canceller);
        });
    }

    /** Sets how to stop the present step, and stops it at once if the user has already asked. */
    public void onCancel(Runnable action) {
        canceller = action;
        if (cancelled) {
            action.run();
        }
    }

    /** The total is 0 if it is not known. */
    public void showBytes(double bytes, double total) {
        if (total > 0) {
            view.get("bar").setAttribute("value", Double.toString(bytes / total));
        }
        view.get("text").setText(Wording.size(bytes) + (total > 0 ? " of " + Wording.size(total) : ""));
    }

    /** Closes the dialog when the work has ended, either way. */
    public <T> Promise<T> until(Promise<T> work) {
        work.then(result -> finish(), failure -> finish());
        return work;
    }

    private void finish() {
        finished = true;
        dialog.close();
    }
}
