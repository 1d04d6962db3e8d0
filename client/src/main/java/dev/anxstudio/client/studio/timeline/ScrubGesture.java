package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.session.Transport;

/** On the ruler: moves the playhead. */
final class ScrubGesture implements Gesture {
    private final Transport transport;

    ScrubGesture(Transport transport, TimelinePoint from) {
        this.transport = transport;
        transport.seek(from.time());
    }

    @Override
    public void drag(TimelinePoint to) {
        transport.seek(to.time());
    }
}
