package io.github.tsmlcheck.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names such as /dev/stdout, which stand for a file that is open already. What they lead to is never replaced. */
final class Descriptors {
    static final int OUT = 1;
    static final int ERR = 2;
    private static final int MOST_LINKS = 40;
    private static final Pattern NAME = Pattern.compile("(?:/dev|/proc/([0-9]+)(?:/task/[0-9]+)?)/fd/([0-9]{1,9})");

    private Descriptors() {
    }

    /** Follows symbolic links to a name that is none, which need not exist, or to that of a descriptor. */
    static Path followed(Path path) throws IOException {
        Path at = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = at.getParent();
            if (folder != null && Files.isDirectory(folder)) {
                at = folder.toRealPath().resolve(at.getFileName());
            }
            if (isDescriptor(at) || !Files.isSymbolicLink(at)) {
                return at;
            }
            at = at.resolveSibling(Files.readSymbolicLink(at));
        }
        throw new IOException("it is a loop of symbolic links");
    }

    static boolean isDescriptor(Path followed) {
        return NAME.matcher(followed.toString()).matches();
    }

    /** Whether a path leads to this descriptor of our own process. */
    static boolean leadsTo(Path path, int descriptor) {
        try {
            Matcher name = NAME.matcher(followed(path).toString());
            return name.matches() && Integer.parseInt(name.group(2)) == descriptor
                    && (name.group(1) == null || name.group(1).equals(Long.toString(ProcessHandle.current().pid())));
        } catch (IOException e) {
            // Opening the path will say what is wrong with it.
            return false;
        }
    }
}
