package io.github.tsmlcheck.internal.report;

import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import io.github.tsmlcheck.internal.findings.Phrases;
import org.jspecify.annotations.Nullable;

/** Also escapes the characters that JSON allows, but that could command a terminal or reorder a line. */
public final class JsonEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
        int[] escapes = standardAsciiEscapesForJSON();
        escapes[DELETE] = ESCAPE_STANDARD;
        return escapes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
        return Phrases.isUnprintable(c) ? new SerializedString(Phrases.oneLine(Character.toString(c))) : null;
    }
}
