package io.github.tsmlcheck.internal.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Decodes a profile as editors save it: UTF-8, or what a byte-order mark says. A code page is never guessed. */
final class ProfileText {
    private static final int MAX_BYTES = 4 << 20;

    private ProfileText() {
    }

    static String read(Path file) {
        byte[] bytes = bytes(file);
        boolean utf16 = bytes.length > 1
                && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
                        || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF));
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean undecodable = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder()
                .decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString().replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
        if (undecodable || text.indexOf(0) >= 0) {
            throw new ProfileException(file, undecodable ? text.split("\n", -1).length : 1,
                    "This line is not UTF-8; save the file with the encoding UTF-8.");
        }
        return text;
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new ProfileException(file, 0, "This is a folder; name the profile in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new ProfileException(file, 0, "This is larger than 4 MiB, and so is no profile.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new ProfileException(file, 0, "There is no such profile.");
        } catch (IOException e) {
            throw new ProfileException(file, 0, "The profile cannot be read: "
                    + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()) + ".");
        }
    }
}
