package dev.anxstudio.server.pages;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.delivery.Address;
import dev.anxstudio.server.delivery.Delivery;
import dev.anxstudio.server.delivery.Ingredients;
import dev.anxstudio.server.delivery.MediaTypes;
import dev.anxstudio.server.delivery.Shelf;
import dev.anxstudio.server.delivery.Work;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.text.json.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers oEmbed requests for the addresses of public recordings. */
record OEmbed(List<Shelf> shelves) {
    private static final int AUDIO_HEIGHT = 240;

    void answer(Call call) {
        if (!call.query("format", "json").equals("json")) {
            throw new HttpError(501, "oEmbed is answered in JSON only");
        }
        String url = call.query("url", "");
        if (url.isEmpty()) {
            throw HttpError.badRequest("\"url\" is missing");
        }
        String moment = Ingredients.selectionOf(url);
        try {
            Work work = find(url.substring(0, url.length() - moment.length()), call.baseUrl());
            if (work == null || !work.hasMedia()) {
                throw HttpError.notFound("there is no recording at that address");
            }
            call.context().header("Access-Control-Allow-Origin", "*").header("Cache-Control", "no-cache");
            call.reply(describe(work, moment, call));
        } catch (InputException e) {
            throw Delivery.refusal(e);
        }
    }

    private @Nullable Work find(String url, String base) {
        for (Shelf shelf : shelves) {
            String prefix = base + "/" + shelf.prefix() + "/";
            if (url.startsWith(prefix)) {
                String name = PercentEncoding.decode(url.substring(prefix.length()));
                String extension = MediaTypes.extensionOf(name);
                return MediaTypes.isTemporal(extension)
                        ? shelf.work(name.substring(0, name.length() - extension.length() - 1), extension)
                        : shelf.work(name, "");
            }
        }
        return null;
    }

    private static Json describe(Work work, String moment, Call call) {
        boolean video = work.facts().video() != null;
        int maxHeight = call.query("maxheight", Integer.MAX_VALUE);
        int width = Math.min(Address.WIDTH, call.query("maxwidth", Address.WIDTH));
        int height = Math.min(maxHeight, video ? width * Address.HEIGHT / Address.WIDTH : AUDIO_HEIGHT);
        if (video && height == maxHeight) {
            width = Math.min(width, height * Address.WIDTH / Address.HEIGHT);
        }
        return Json.object()
                .put("version", "1.0")
                .put("type", video ? "video" : "rich")
                .put("title", work.title())
                .put("provider_name", "Annodex Studio")
                .put("provider_url", call.baseUrl() + "/")
                .put("width", width)
                .put("height", height)
                .put("html", new Address(call.baseUrl(), work.path()).iframeCode(work.title(), moment, width, height));
    }
}
