package io.github.tsmlcheck.cli.common;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written under a hidden name beside its target, and takes the target's place once it is whole. */
final class PendingFile {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread("tsmlcheck clean-up") {
            @Override
            public void run() {
                UNFINISHED.forEach(draft -> draft.toFile().delete());
            }
        });
    }

    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    PendingFile(Path path) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        // Through a symbolic link, the file that it names is replaced, and the link stays.
        target = exists ? path.toRealPath() : path;
        draft = target.resolveSibling(
                ".tsmlcheck-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        UNFINISHED.add(draft);
        stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    }

    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.close();
        PosixFileAttributeView replaced = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (replaced != null && Files.exists(target)) {
            Files.setPosixFilePermissions(draft, replaced.readAttributes().permissions());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Does nothing after a commit. */
    void discard() throws IOException {
        try {
            stream.close();
        } finally {
            Files.deleteIfExists(draft);
            UNFINISHED.remove(draft);
        }
    }
}
