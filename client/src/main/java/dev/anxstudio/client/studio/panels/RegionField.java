package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Region;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import org.jspecify.annotations.Nullable;

/** A clip's region as four numbers. It is offered only where there is a picture, or a region already. */
final class RegionField {
    private RegionField() {}

    static void bind(Form<Clip> form, Workspace workspace) {
        Html group = form.view().get("region-group");
        form.checked("region", clip -> numbers(clip.region()), (clip, text) -> clip.withRegion(parse(text)));
        form.onRefresh(another -> {
            boolean marked = form.value().region() != null;
            group.setHidden(!marked && workspace.media().all().stream().noneMatch(ProjectMedium::hasVideo));
            if (another) {
                group.toggleAttribute("open", marked);
            }
        });
    }

    private static String numbers(@Nullable Region region) {
        String fragment = region == null ? "" : region.toString();
        return fragment.substring(fragment.indexOf(':') + 1).replace(",", ", ");
    }

    private static @Nullable Region parse(String text) {
        try {
            return text.isEmpty() ? null : Region.parse(text.contains(":") ? text : "percent:" + text.replace("%", ""));
        } catch (InputException unreadable) {
            throw InputException.malformed(
                    Location.NONE, "give four percentages that stay within the picture, such as 10, 20, 30, 40");
        }
    }
}
