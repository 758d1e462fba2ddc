package io.github.tsmlcheck.cli.common;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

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

    /** The target is no symbolic link. Until the commit, the draft of a file that exists is its writer's alone. */
    PendingFile(Path target) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        this.target = target;
        draft = target.resolveSibling(
                ".tsmlcheck-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        UNFINISHED.add(draft);
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (exists && posix(target) != null) {
            Set<PosixFilePermission> mode = Files.getPosixFilePermissions(target);
            mode.retainAll(Set.of(OWNER_READ, OWNER_WRITE));
            stream = Channels.newOutputStream(
                    Files.newByteChannel(draft, options, PosixFilePermissions.asFileAttribute(mode)));
        } else {
            stream = Channels.newOutputStream(Files.newByteChannel(draft, options));
        }
    }

    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.close();
        PosixFileAttributeView replaced = posix(target);
        if (replaced != null && Files.exists(target)) {
            takeOver(replaced.readAttributes(), Objects.requireNonNull(posix(draft)));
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

    /** Only root may give a file away, and others only to a group of their own. */
    private static void takeOver(PosixFileAttributes old, PosixFileAttributeView draft) throws IOException {
        Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
        if (!succeeds(() -> draft.setGroup(old.group()))) {
            // The draft's group is another, which had no more rights than everyone.
            Map.of(GROUP_READ, OTHERS_READ, GROUP_WRITE, OTHERS_WRITE, GROUP_EXECUTE, OTHERS_EXECUTE)
                    .forEach((group, others) -> mode.removeIf(right -> right == group && !mode.contains(others)));
        }
        draft.setPermissions(mode);
        succeeds(() -> draft.setOwner(old.owner()));
    }

    private static boolean succeeds(Change change) throws IOException {
        try {
            change.make();
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    private static @Nullable PosixFileAttributeView posix(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class);
    }

    private interface Change {
        void make() throws IOException;
    }
}
