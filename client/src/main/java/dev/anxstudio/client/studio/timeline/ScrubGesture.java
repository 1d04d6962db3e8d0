package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.session.Transport;

/** On the ruler: moves the playhead. */
final class ScrubGesture implements Gesture {
    private final Transport transport;

    ScrubGesture(Transport transport, Point from) {
        this.transport = transport;
        transport.seek(from.time());
    }

    @Override
    public void drag(Point to) {
        transport.seek(to.time());
    }
}
