package io.github.tsmlcheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tsmlcheck.internal.profile.Profile;
import io.github.tsmlcheck.web.Server;
import io.github.tsmlcheck.web.Settings;
import io.github.tsmlcheck.web.http.Capacity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server in this process. Closing it fails the test if a request met an unexpected fault. */
public final class Served implements AutoCloseable {
    public static final int MAX_BYTES = 1 << 20;

    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private final Server server;

    public Served() {
        this(Profile.NONE);
    }

    public Served(Profile profile) {
        try {
            server = Server.start(new Settings("127.0.0.1", 0, List.of(), Capacity.of(1L << 30, MAX_BYTES, 2), profile,
                    "(unpackaged)"), faults::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Server server() {
        return server;
    }

    public Client client() {
        return new Client(URI.create(server.address()));
    }

    @Override
    public void close() {
        server.close();
        assertThat(faults).isEmpty();
    }
}
