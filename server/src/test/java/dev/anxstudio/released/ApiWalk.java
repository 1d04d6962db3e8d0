package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.text.json.Json;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Uses the routes that answer with JSON, as a script would, and keeps their replies. */
final class ApiWalk {
    private static final String PROJECT = "/api/projects/{project}";

    private final String url;
    private final HttpClient owner;
    private final Map<String, String> parameters = new HashMap<>();
    private final List<Reply> replies = new ArrayList<>();
    private HttpClient client;

    /** {@code path} is as the OpenAPI document has it. */
    record Reply(String method, String path, int status, Json body) {
        /** One line for each member, at any depth, with the kind of its value. */
        List<String> facts() {
            List<String> facts = new ArrayList<>();
            describe(path + " " + method + " replies " + status + " $", body, facts);
            return facts;
        }

        private static void describe(String place, Json value, List<String> facts) {
            if (value.isObject()) {
                value.members().forEach((name, member) -> describe(place + "." + name, member, facts));
            } else if (value.isArray()) {
                value.items().forEach(item -> describe(place + "[]", item, facts));
            }
            facts.add(place + ": " + kindOf(value));
        }
    }

    /** {@code owner} is signed in as the administrator. */
    ApiWalk(String url, HttpClient owner) {
        this.url = url;
        this.owner = owner;
        this.client = owner;
    }

    static String kindOf(Json value) {
        if (value.isObject() || value.isArray()) {
            return value.isObject() ? "object" : "array";
        }
        if (value.isString() || value.isNumber()) {
            return value.isString() ? "string" : "number";
        }
        return value.isNull() ? "null" : "boolean";
    }

    List<Reply> run(Path recording) throws Exception {
        get("/healthz", "/readyz", "/api/openapi.json");
        accounts();
        keep("project", "id", send("POST", "/api/projects", "<cmml><head><title>Walk</title></head></cmml>"));
        media(recording);
        content();
        history();
        guests();
        collections();
        get(PROJECT + "/publication");
        send("PUT", PROJECT + "/publication", "{'visibility':'unlisted','slug':'walk'}");
        get(PROJECT + "/publication", "/oembed?url=" + url + "/p/walk");
        search();
        send("PATCH", PROJECT, "{'title':'Stroll'}");
        send("DELETE", PROJECT + "/history", "");
        get(PROJECT, PROJECT + "/history", "/api/projects", "/api/admin/projects");
        keep("project", "id", send("POST", PROJECT + "/duplicate", ""));
        send("PUT", PROJECT + "/broadcast", BodyPublishers.ofFile(recording), 0);
        get(PROJECT + "/broadcast");
        send("DELETE", PROJECT, "");
        get("/api/trash");
        return replies;
    }

    private void accounts() throws Exception {
        String secret = secretOf(send("POST", "/api/invitations", "{'label':'Second'}"));
        get("/api/invitations");
        client = newBrowser();
        get("/api/session");
        send("POST", "/api/invitations/inspect", "{'secret':'" + secret + "'}");
        String login = "'username':'second','password':'a long password'";
        send("POST", "/api/invitations/accept", "{'secret':'" + secret + "'," + login + "}");
        send("POST", "/api/session", "{" + login + "}");
        keep("user", "id", send("PATCH", "/api/account", "{'name':'Second'}").get("user"));
        client = owner;
        send("PATCH", "/api/users/{user}", "{'disabled':false}");
        String reset = secretOf(send("POST", "/api/users/{user}/reset", ""));
        send("POST", "/api/invitations/inspect", "{'secret':'" + reset + "'}");
        send("POST", "/api/tokens", "");
        get("/api/session", "/api/users", "/api/tokens");
    }

    private void collections() throws Exception {
        String collection = "/api/collections/{collection}";
        keep("collection", "id", send("POST", "/api/collections", "{'name':'Walks'}"));
        send("PUT", PROJECT + "/collection", "{'collection':'" + parameters.get("collection") + "'}");
        send("PATCH", collection, "{'template':'" + parameters.get("project") + "'}");
        String secret = secretOf(send("POST", collection + "/links", "{'role':'viewer'}"));
        send("POST", "/api/guest/accept", "{'secret':'" + secret + "'}");
        get("/api/collections", collection, collection + "/members", collection + "/links", collection + "/guests");
        send("PUT", collection + "/publication", "{'visibility':'signed_in'}");
        get(collection + "/publication", PROJECT + "/guests", "/api/project-list", "/api/admin/storage");
    }

    private void media(Path recording) throws Exception {
        parameters.put("file", "talk.anx");
        send("PUT", PROJECT + "/media/{file}", BodyPublishers.ofFile(recording), 0);
        keep("upload", "id", send("POST", PROJECT + "/uploads", "{'name':'two.bin','size':2}"));
        get(PROJECT + "/media", PROJECT + "/uploads", PROJECT + "/uploads/{upload}");
        send("PATCH", PROJECT + "/uploads/{upload}", BodyPublishers.ofString("a"), 0);
        send("PATCH", PROJECT + "/uploads/{upload}", BodyPublishers.ofString("b"), 1);
    }

    private void content() throws Exception {
        send("PUT", PROJECT + "/document", "<cmml><head><title>Walk</title></head><clip start='9'/></cmml>");
        send("POST", PROJECT + "/document", "WEBVTT\n\nno cue\n\n00:20.000 --> 00:21.000\nHello\n");
        keep("clip", "key", send("POST", PROJECT + "/clips", "{'start':1.5,'end':'npt:2','id':'one','text':'Walrus'}"));
        send("PATCH", PROJECT + "/clips/{clip}", "{'title':'One'}");
        parameters.put("track", "second");
        send("PUT", PROJECT + "/tracks/{track}", "{'hidden':true}");
        parameters.put("vocabulary", "tags");
        send("PUT", PROJECT + "/vocabularies/{vocabulary}", "{'entries':[{'value':'noun'}]}");
        get(PROJECT + "/vocabularies");
        send("DELETE", PROJECT + "/vocabularies/{vocabulary}", "");
        keep("comment", "key", send("POST", PROJECT + "/comments", "{'text':'Why?','time':1}"));
        send("POST", PROJECT + "/comments", "{'text':'Because','thread':'" + parameters.get("comment") + "'}");
        send("PATCH", PROJECT + "/comments/{comment}", "{'resolved':true}");
        String stale = "{'subject':'clip','key':'" + parameters.get("clip")
                + "','before':{'title':'Old'},'after':{'title':'New'}}";
        send("POST", PROJECT + "/operations", "{'v':1,'id':'stale','changes':[" + stale + "]}");
        get(PROJECT + "/clips", PROJECT + "/tracks", PROJECT + "/comments", PROJECT + "/snapshot");
        keep(
                "conflict",
                "key",
                send("GET", PROJECT + "/conflicts", "").get("conflicts").items().get(0));
        send("POST", PROJECT + "/conflicts", "{'key':'" + parameters.get("conflict") + "','takeOther':true}");
    }

    private void history() throws Exception {
        Json version = send("POST", PROJECT + "/versions", "{'name':'First'}");
        send("DELETE", PROJECT + "/clips/{clip}", "");
        send("POST", PROJECT + "/restore", "{'sequence':" + version.get("sequence") + "}");
        get(PROJECT + "/versions", PROJECT + "/history", PROJECT + "/history?limit=1");
    }

    private void guests() throws Exception {
        send("POST", PROJECT + "/links", "{'role':'viewer','expires':99999999999999}");
        String secret = secretOf(send("POST", PROJECT + "/links", "{'role':'editor'}"));
        get(PROJECT + "/links", PROJECT + "/members");
        client = newBrowser();
        send("POST", "/api/guest/inspect", "{'secret':'" + secret + "'}");
        send("POST", "/api/guest/accept", "{'secret':'" + secret + "'}");
        get("/api/session", PROJECT + "/members");
        client = owner;
    }

    /** The index is written in the background. */
    private void search() throws Exception {
        for (int tries = 0; send("GET", "/api/search?q=walrus", "").get("total").asInt() == 0; tries++) {
            assertThat(tries).as("searches that found nothing").isLessThan(300);
            Thread.sleep(200);
        }
        get(PROJECT + "/excerpt?start=0");
    }

    private static HttpClient newBrowser() {
        return HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
    }

    private static String secretOf(Json link) {
        String address = link.get("url").asString();
        return address.substring(address.lastIndexOf('=') + 1);
    }

    private void keep(String parameter, String member, Json reply) {
        parameters.put(parameter, reply.get(member).asString());
    }

    private void get(String... paths) throws Exception {
        for (String path : paths) {
            send("GET", path, "");
        }
    }

    /** Single quotes in the body stand for double ones. */
    private Json send(String method, String path, String body) throws Exception {
        return send(method, path, BodyPublishers.ofString(body.replace('\'', '"')), 0);
    }

    private Json send(String method, String path, BodyPublisher body, int uploadOffset) throws Exception {
        String address = path;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            address = address.replace("{" + parameter.getKey() + "}", parameter.getValue());
        }
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + address))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Upload-Offset", String.valueOf(uploadOffset))
                .method(method, body)
                .build();
        HttpResponse<String> response = client.send(request, BodyHandlers.ofString());
        assertThat(response.statusCode())
                .as("%s %s: %s", method, path, response.body())
                .isBetween(200, 299);
        if (response.statusCode() == 204) {
            return Json.NULL;
        }
        Json json = Json.parse(response.body());
        replies.add(new Reply(method, path.replaceFirst("\\?.*", ""), response.statusCode(), json));
        return json;
    }
}
