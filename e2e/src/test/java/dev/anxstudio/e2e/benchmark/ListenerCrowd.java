package dev.anxstudio.e2e.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Listeners of one address, who only count what they get. One thread reads for all. */
final class ListenerCrowd implements AutoCloseable {
    private final Selector selector = Selector.open();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicInteger connected = new AtomicInteger();
    private final Thread reader = new Thread(this::readAll);
    private volatile boolean closed;

    ListenerCrowd(URI address, int count) throws IOException, InterruptedException {
        String target = address.getRawPath() + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
        byte[] request = ("GET " + target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                .getBytes(StandardCharsets.US_ASCII);
        reader.start();
        for (int i = 0; i < count; i++) {
            SocketChannel socket = SocketChannel.open(new InetSocketAddress(address.getHost(), address.getPort()));
            socket.write(ByteBuffer.wrap(request));
            connected.incrementAndGet();
            socket.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            // Listeners do not all come at one instant.
            Thread.sleep(5);
        }
    }

    long bytes() {
        return bytes.get();
    }

    int connected() {
        return connected.get();
    }

    @Override
    public void close() {
        closed = true;
    }

    private void readAll() {
        try (selector) {
            while (!closed) {
                selector.select(this::read, 100);
            }
            for (SelectionKey key : selector.keys()) {
                key.channel().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(SelectionKey key) {
        int count;
        try {
            count = ((SocketChannel) key.channel()).read(buffer.clear());
        } catch (IOException dropped) {
            count = -1;
        }
        if (count < 0) {
            connected.decrementAndGet();
            key.cancel();
        } else {
            bytes.addAndGet(count);
        }
    }
}
