package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;

import io.github.tsmlcheck.internal.input.fold.Folder;
import io.github.tsmlcheck.internal.input.fold.Folding;
import io.github.tsmlcheck.internal.input.fold.Nodes;
import io.github.tsmlcheck.internal.input.fold.Tree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Reads a document into a tree with positions, and fetches nothing that it names. Thread-safe. */
public final class DocumentReader {
    public static final long DEFAULT_MAX_BYTES = 2L << 30;
    /** In nodes. Up to here, it matters little how a tree grows. */
    private static final int SMALL_TREE = 100_000;
    /** A share of the elements. It is not 1, since the point in hand is held back. */
    private static final double NOTHING_FOLDS = 0.99;
    /** Of a stream, so much is kept in case its fold proves inexact. */
    private static final long REWINDABLE_BYTES = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 12);

    private final long maxBytes;
    private final boolean keepsLayout;

    /** A reader that leaves out the white space between elements, which our rules never look at. */
    public DocumentReader(long maxBytes) {
        this(maxBytes, false);
    }

    public DocumentReader(long maxBytes, boolean keepsLayout) {
        this.maxBytes = maxBytes;
        this.keepsLayout = keepsLayout;
    }

    /** Reads the whole tree. */
    public XdmNode read(Path file) throws UnreadableDocumentException {
        return read(file, null);
    }

    /** Reads the whole tree. */
    public XdmNode read(InputStream in) throws UnreadableDocumentException {
        return read(in, null);
    }

    public XdmNode read(Path file, @Nullable Folding folding) throws UnreadableDocumentException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                if (!Files.isReadable(file)) {
                    throw new AccessDeniedException(file.toString());
                }
                throw unchecked("folder", "Nothing in this folder was checked; name the files, or give them names"
                        + " that end in .xml or .xml.gz.");
            }
            if (!attributes.isRegularFile()) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    return read(pipe, folding);
                }
            }
            refuseIfTooLarge(file, attributes.size());
            XdmNode folded = folding == null ? null : fold(file, attributes.size(), folding);
            return folded != null ? folded : readWhole(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public XdmNode read(InputStream in, @Nullable Folding folding) throws UnreadableDocumentException {
        try {
            if (folding == null) {
                return readWhole(in, TreeSize.unknown());
            }
            RewindableStream first = new RewindableStream(in, REWINDABLE_BYTES);
            XdmNode folded = fold(first, TreeSize.unknown(), folding, Integer.MAX_VALUE);
            if (folded != null) {
                return folded;
            }
            InputStream second = first.rewound();
            if (second == null) {
                throw unchecked("read-once", "After a long series, the document declares a gap value or a unit for it,"
                        + " or links to a child by its position. That needs a second reading, which a stream this long"
                        + " does not allow, so it is not checked; check it as a file, or with --max-per-rule 0.");
            }
            return readWhole(second, TreeSize.unknown());
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public XdmNode readFrom(DocumentSource source, @Nullable Folding folding) throws UnreadableDocumentException {
        try (InputStream in = source.reopen()) {
            XdmNode document = folding == null ? readWhole(in, TreeSize.unknown())
                    : fold(in, TreeSize.unknown(), folding, Integer.MAX_VALUE);
            return document != null ? document : readFrom(source, null);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /**
     * Null if the fold proves inexact, or not worth its cost. A tree that will not stay small is begun again, with room
     * for all of it.
     */
    private @Nullable XdmNode fold(Path file, long length, Folding folding) throws IOException {
        double share;
        try (InputStream in = Files.newInputStream(file)) {
            return fold(in, TreeSize.small(length), folding, SMALL_TREE);
        } catch (Folder.Outgrown outgrown) {
            share = outgrown.share();
        }
        TreeSize measured = measure(file);
        if (share > NOTHING_FOLDS && measured.fitsEasily()) {
            return null;
        }
        Statistics size = measured.statisticsIfTheyFit(share);
        try (InputStream in = Files.newInputStream(file)) {
            return fold(in, size, folding, Integer.MAX_VALUE);
        }
    }

    private @Nullable XdmNode fold(InputStream in, Statistics size, Folding folding, int maxNodes) throws IOException {
        try {
            Folder folder = new Folder(folding, new Tree(size), maxNodes);
            parse(in, folder);
            return folder.isExact() ? folder.finish() : null;
        } catch (XPathException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private XdmNode readWhole(Path file) throws IOException {
        Statistics size = measure(file).statistics(1);
        try (InputStream in = Files.newInputStream(file)) {
            return readWhole(in, size);
        }
    }

    private XdmNode readWhole(InputStream in, Statistics size) throws IOException {
        try {
            Tree tree = new Tree(size);
            parse(in, tree);
            return tree.finish();
        } catch (XPathException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void parse(InputStream source, Nodes nodes) throws IOException {
        try (InputStream in = new DocumentBytes(source, maxBytes)) {
            byte[] start = DocumentText.start(in);
            ForeignContent.refuseArchive(start);
            new DocumentParser(new DocumentText(in, start), new TreeBuilder(nodes, keepsLayout)).parse();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void refuseIfTooLarge(Path file, long length) throws IOException {
        if (length > maxBytes && !isPacked(file)) {
            throw DocumentBytes.tooLarge(maxBytes);
        }
    }

    private boolean isPacked(Path file) throws IOException {
        try (InputStream packed = Files.newInputStream(file); DocumentBytes in = new DocumentBytes(packed, maxBytes)) {
            return in.isPacked();
        }
    }

    /** A first look, which also refuses a packed file that is too large before any memory is spent on it. */
    private TreeSize measure(Path file) throws IOException {
        TreeSize size = new TreeSize(keepsLayout);
        if (isPacked(file)) {
            try (InputStream gzip = Files.newInputStream(file); InputStream in = new DocumentBytes(gzip, maxBytes)) {
                size.sample(in);
            }
        } else {
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                size.sample(channel);
            }
        }
        return size;
    }

    public static UnreadableDocumentException unreadable(IOException cause) {
        if (cause instanceof UnreadableDocumentException explained) {
            return explained;
        }
        if (cause instanceof NoSuchFileException) {
            return unchecked("missing", "There is no such file.");
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied"
                : cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return unchecked("unreadable",
                "It cannot be read: " + Objects.requireNonNullElse(reason, "the system refused") + ".");
    }
}
