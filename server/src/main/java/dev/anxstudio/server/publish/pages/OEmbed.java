package dev.anxstudio.server.publish.pages;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.delivery.RecordingRepository;
import dev.anxstudio.server.publish.delivery.RecordingResponder;
import dev.anxstudio.server.publish.delivery.RecordingSpec;
import dev.anxstudio.server.publish.delivery.SignInCheck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers oEmbed requests for the addresses of public recordings. */
record OEmbed(List<RecordingRepository> repositories) {
    private static final int AUDIO_HEIGHT = 240;

    /** The members have the names that oEmbed gives them. */
    record OEmbedReply(
            String version,
            @Description("video, or rich for sound alone") String type,
            String title,
            String provider_name,
            String provider_url,
            int width,
            int height,
            @Description("An iframe") String html) {}

    OEmbedReply answer(Call call) {
        if (!call.query("format", "json").equals("json")) {
            throw new HttpError(501, "oEmbed is answered in JSON only");
        }
        String url = call.query("url", "");
        if (url.isEmpty()) {
            throw HttpError.badRequest("\"url\" is missing");
        }
        call.context().header("Access-Control-Allow-Origin", "*").header("Cache-Control", "no-cache");
        String moment = RecordingSpec.selectionOf(url);
        try {
            PublishedRecording published = find(url.substring(0, url.length() - moment.length()), call);
            if (published == null || !published.hasMedia()) {
                throw HttpError.notFound("there is no recording at that address");
            }
            return describe(published, moment, call);
        } catch (InputException e) {
            throw RecordingResponder.toHttpError(e);
        }
    }

    private @Nullable PublishedRecording find(String url, Call call) {
        for (RecordingRepository unguarded : repositories) {
            RecordingRepository repository = SignInCheck.guard(unguarded, call);
            String prefix = call.baseUrl() + "/" + repository.prefix() + "/";
            if (url.startsWith(prefix)) {
                String name = PercentEncoding.decode(url.substring(prefix.length()));
                String extension = MediaTypes.extensionOf(name);
                return MediaTypes.isTemporal(extension)
                        ? repository.find(name.substring(0, name.length() - extension.length() - 1), extension)
                        : repository.find(name, "");
            }
        }
        return null;
    }

    private static OEmbedReply describe(PublishedRecording published, String moment, Call call) {
        boolean video = published.summary().video() != null;
        int maxHeight = call.query("maxheight", Integer.MAX_VALUE);
        int width = Math.min(PublicAddress.WIDTH, call.query("maxwidth", PublicAddress.WIDTH));
        int height = Math.min(maxHeight, video ? width * PublicAddress.HEIGHT / PublicAddress.WIDTH : AUDIO_HEIGHT);
        if (video && height == maxHeight) {
            width = Math.min(width, height * PublicAddress.WIDTH / PublicAddress.HEIGHT);
        }
        String html = new PublicAddress(call.baseUrl(), published.path())
                .iframeCode(published.title(), moment, width, height);
        return new OEmbedReply(
                "1.0",
                video ? "video" : "rich",
                published.title(),
                "Annodex Studio",
                call.baseUrl() + "/",
                width,
                height,
                html);
    }
}
