package io.github.tsmlcheck.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tsmlcheck.cli.Main;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes its result: standard output, or a file that appears whole or not at all. Call
 * {@link #commit} last, inside try-with-resources. Let an {@link IOException} pass: {@link Main} words it.
 */
public final class Output extends OutputStream {
    private final String name;
    private final OutputStream sink;
    private final boolean owned;
    private final @Nullable PendingFile pending;

    /** A failure to write, as a sentence for the user. */
    public static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        public Failure(String name, IOException cause) {
            super("Cannot write " + name + ": " + reason(cause) + ".", cause);
        }

        /** Java gives only the system's wording. The POSIX launcher keeps that English. */
        public boolean isClosedPipe() {
            String message = String.valueOf(getMessage());
            return message.contains("Broken pipe") || message.contains("pipe is being closed")
                    || message.contains("pipe has been ended");
        }

        private static String reason(IOException cause) {
            if (cause instanceof NoSuchFileException) {
                return "its folder does not exist";
            }
            if (cause instanceof AccessDeniedException) {
                return "permission denied";
            }
            String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
            return Objects.requireNonNullElse(reason, "the system refused");
        }
    }

    private Output(String name, OutputStream sink, boolean owned, @Nullable PendingFile pending) {
        this.name = name;
        this.sink = new BufferedOutputStream(sink, 1 << 15);
        this.owned = owned;
        this.pending = pending;
    }

    public static Output standard(Streams streams) {
        return new Output("standard output", streams.out(), false, null);
    }

    /** Standard output if there is no path or it {@link #isStandard stands for that}; otherwise that file. */
    public static Output to(@Nullable Path path, Streams streams) throws IOException {
        if (path == null || isStandard(path)) {
            return standard(streams);
        }
        return Descriptors.leadsTo(path, Descriptors.ERR) ? new Output("standard error", streams.err(), false, null)
                : file(path);
    }

    /** Whether a path is {@code -}, or leads to {@code /dev/stdout} by any name. */
    public static boolean isStandard(Path path) {
        return path.toString().equals("-") || Descriptors.leadsTo(path, Descriptors.OUT);
    }

    public static Output file(Path path) throws IOException {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            Path target = Descriptors.followed(path);
            if (Descriptors.isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
                // A device, a pipe or an open file must be written, not replaced.
                OutputStream stream = Files.newOutputStream(target, StandardOpenOption.APPEND);
                return new Output(path.toString(), stream, true, null);
            }
            PendingFile pending = new PendingFile(target);
            return new Output(path.toString(), pending.stream(), true, pending);
        } catch (IOException e) {
            throw new Failure(path.toString(), e);
        }
    }

    /** Writes text in UTF-8. */
    public void print(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    /** Writes text in UTF-8, and a line feed on every platform. */
    public void println(String line) throws IOException {
        print(line);
        write('\n');
    }

    @Override
    public void write(int b) throws IOException {
        try {
            sink.write(b);
        } catch (IOException e) {
            throw new Failure(name, e);
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            sink.write(bytes, offset, length);
        } catch (IOException e) {
            throw new Failure(name, e);
        }
    }

    @Override
    public void flush() throws IOException {
        try {
            sink.flush();
        } catch (IOException e) {
            throw new Failure(name, e);
        }
    }

    /** Declares the result whole. Only now does a file get its name. */
    public void commit() throws IOException {
        try {
            sink.flush();
            if (pending != null) {
                pending.commit();
            }
        } catch (IOException e) {
            throw new Failure(name, e);
        }
    }

    /** Discards a file that was not committed. Standard output is flushed and stays open. */
    @Override
    public void close() throws IOException {
        if (pending != null) {
            pending.discard();
            return;
        }
        flush();
        if (owned) {
            sink.close();
        }
    }
}
