package dev.anxstudio.server.pages;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.delivery.Address;
import dev.anxstudio.server.delivery.Delivery;
import dev.anxstudio.server.delivery.MediaTypes;
import dev.anxstudio.server.delivery.Shelf;
import dev.anxstudio.server.delivery.Work;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Route;
import dev.anxstudio.server.http.Routes;
import dev.anxstudio.server.search.Search;
import java.io.IOException;
import java.util.List;

/** The public addresses: recordings as pages and as files, the lists of them, and what other sites ask about them. */
public final class PageRoutes {
    private final List<Shelf> shelves;
    private final Search search;
    private final Delivery delivery = new Delivery();

    public PageRoutes(List<Shelf> shelves, Search search) {
        this.shelves = shelves;
        this.search = search;
    }

    public void addTo(Routes routes) {
        ListPages lists = new ListPages(search);
        page(routes, "/p", lists::index);
        page(routes, "/search", lists::results);
        page(routes, "/elsewhere", lists::elsewhere);
        routes.get("/sitemap.xml", Access.ANYONE, "The public recordings")
                .unlisted()
                .to(lists::sitemap);
        routes.get("/robots.txt", Access.ANYONE, "What crawlers should leave")
                .unlisted()
                .to(ListPages::robots);
        routes.get("/oembed", Access.ANYONE, "The code that embeds a public recording (oEmbed 1.0)")
                .query("url", "The address of its page, which may name a time or a clip")
                .query("maxwidth", "In pixels")
                .query("maxheight", "In pixels")
                .answers(200, "An oEmbed response")
                .to(new OEmbed(shelves)::answer);
        for (Shelf shelf : shelves) {
            String path = "/" + shelf.prefix() + "/<name>";
            routes.get(path, Access.ANYONE, "A recording").unlisted().to(call -> recording(call, shelf));
            routes.options(path, "Preflight").unlisted().to(call -> Delivery.preflight(call.context()));
        }
    }

    private static void page(Routes routes, String path, Route.Handler handler) {
        routes.get(path, Access.ANYONE, "A page").unlisted().to(handler);
    }

    /** A name may have a dot in it, so what follows the last one is an extension only if it is a known one. */
    private void recording(Call call, Shelf shelf) throws IOException {
        Delivery.openToAll(call.context());
        String name = call.path("name");
        String extension = MediaTypes.extensionOf(name);
        if (MediaTypes.isTemporal(extension) || shelf.file(name) != null) {
            delivery.serve(call.context(), shelf, name);
            return;
        }
        try {
            Work work = shelf.work(name, "");
            boolean embedded = work == null && name.endsWith(Address.EMBED_SUFFIX);
            if (embedded) {
                work = shelf.work(name.substring(0, name.length() - Address.EMBED_SUFFIX.length()), "");
            }
            if (work != null) {
                RecordingPage page = new RecordingPage(work, call);
                (embedded ? page.embedded() : page.full(search)).send(call);
            } else if (String.valueOf(call.context().header("Accept")).contains("text/html")) {
                call.context().status(404);
                Page.of("missing", "Not found", call).unlisted().send(call);
            } else {
                throw HttpError.notFound("there is nothing at this address");
            }
        } catch (InputException e) {
            throw Delivery.refusal(e);
        }
    }
}
