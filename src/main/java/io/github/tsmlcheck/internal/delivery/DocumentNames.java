package io.github.tsmlcheck.internal.delivery;

import java.util.regex.Pattern;

/** What the name of a file says of it, in a folder and in an archive alike. */
final class DocumentNames {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(xml|gml|wml|wml2|tsml)(\\.gz)?");
    private static final Pattern ARCHIVE =
            Pattern.compile("(?is).*\\.(zipx?|7z|rar|tar|t[gx]z|tbz2?|bz2|xz|zst|(tar|zip)\\.gz|(zip|7z)\\.001)");
    private static final int PACKING = 30;

    private DocumentNames() {
    }

    static boolean isDocument(String name) {
        return DOCUMENT.matcher(name).matches();
    }

    /** Whether it may hold documents, and so must be either opened or reported. */
    static boolean isArchive(String name) {
        return ARCHIVE.matcher(name).matches();
    }

    /** Whether a file or folder is hidden, or is where macOS keeps its own notes. */
    static boolean isSkipped(String segment) {
        return segment.equals("__MACOSX") || (segment.startsWith(".") && !segment.matches("\\.\\.?"));
    }

    static long likelySize(String name, long size) {
        return name.endsWith(".gz") ? PACKING * size : size;
    }

    static long memoryNeed(String name, long size) {
        return 3 * likelySize(name, size);
    }
}
