package io.github.tsmlcheck.internal.input;

import static io.github.tsmlcheck.internal.input.UnreadableDocumentException.unchecked;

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
import org.xml.sax.SAXException;

/** Reads a document into a tree with positions, and fetches nothing that it names. Thread-safe. */
public final class DocumentReader {
    public static final long DEFAULT_MAX_BYTES = 2L << 30;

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

    public XdmNode read(Path file) throws UnreadableDocumentException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                if (!Files.isReadable(file)) {
                    throw new AccessDeniedException(file.toString());
                }
                throw unchecked("folder", "Nothing in this folder was checked; name the files, or give them names"
                        + " that end in .xml or .xml.gz.");
            }
            // A pipe can be read only once.
            TreeSize size = attributes.isRegularFile() ? measure(file) : new TreeSize(keepsLayout);
            try (InputStream in = Files.newInputStream(file)) {
                return read(in, size);
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public XdmNode read(InputStream in) throws UnreadableDocumentException {
        try {
            return read(in, new TreeSize(keepsLayout));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private XdmNode read(InputStream source, TreeSize size) throws IOException {
        try (InputStream in = new DocumentBytes(source, maxBytes)) {
            byte[] start = DocumentText.start(in);
            ForeignContent.refuseArchive(start);
            return new DocumentParser(new DocumentText(in, start), new TreeBuilder(size, keepsLayout)).parse();
        } catch (SAXException | XPathException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A first look, which also refuses a file that is too large before any memory is spent on it. */
    private TreeSize measure(Path file) throws IOException {
        TreeSize size = new TreeSize(keepsLayout);
        try (InputStream packed = Files.newInputStream(file); DocumentBytes in = new DocumentBytes(packed, maxBytes)) {
            if (in.isPacked()) {
                size.sample(in);
                return size;
            }
        }
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            if (channel.size() > maxBytes) {
                throw DocumentBytes.tooLarge(maxBytes);
            }
            size.sample(channel);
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
