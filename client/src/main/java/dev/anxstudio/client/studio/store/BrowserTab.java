package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.BroadcastChannel;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.PlainObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSDate;
import org.teavm.jso.crypto.Crypto;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.typedarrays.Uint8Array;

/** The browser's microtasks, clock, random numbers and {@code BroadcastChannel}. */
final class BrowserTab implements TabServices {
    static final int NAME_LENGTH = 10;
    private static final String ENTRIES = "entries2";

    @Override
    public void defer(Runnable task) {
        HostPage.soon(task::run);
    }

    @Override
    public double now() {
        return JSDate.now();
    }

    @Override
    public String randomName() {
        Uint8Array random = new Uint8Array(NAME_LENGTH);
        Crypto.current().getRandomValues(random);
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < NAME_LENGTH; i++) {
            name.append(Character.forDigit(random.get(i) % Character.MAX_RADIX, Character.MAX_RADIX));
        }
        return name.toString();
    }

    @Override
    public Channel openChannel(String project, Consumer<JournalUpdate> receiver) {
        BroadcastChannel channel = BroadcastChannel.open("anx-studio " + project);
        channel.addEventListener(
                "message", event -> receiver.accept(fromMessage((PlainObject) ((MessageEvent) event).getData())));
        return new Channel() {
            @Override
            public void post(JournalUpdate update) {
                channel.postMessage(toMessage(update));
            }

            @Override
            public void close() {
                channel.close();
            }
        };
    }

    /** Release 0.1 would take in what is named {@code entries}. Finding none, it reads the journal again. */
    private static PlainObject toMessage(JournalUpdate update) {
        PlainObject message = PlainObject.create().with("from", update.from()).with("to", update.to());
        List<JournalEntry> entries = update.entries();
        if (entries != null) {
            JSArray<PlainObject> records = new JSArray<>();
            for (JournalEntry entry : entries) {
                records.push(entry.toMessage());
            }
            message.with(ENTRIES, records);
        }
        return message;
    }

    private static JournalUpdate fromMessage(PlainObject message) {
        List<JournalEntry> entries = null;
        String name = message.has(ENTRIES) ? ENTRIES : "entries";
        if (message.has(name)) {
            entries = new ArrayList<>();
            for (PlainObject record : StoreSchema.records(message.object(name))) {
                entries.add(JournalEntry.of(record));
            }
        }
        return new JournalUpdate(message.number("from"), message.number("to"), entries);
    }
}
